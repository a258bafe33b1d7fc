title: The inspector's findings

where:
  findings: api653.findings
  under_api653: judged api653

# A subject of their own, so that a finding never clears the shell, the roof or the bottom.
subjects:
  findings:
    title: The inspector's findings
    when: given(findings)
    inputs: api653.findings
    give: the inspector's findings
    always: true

harmless:
  api653.inspector: It is only printed in the report.
  api653.findings.description: &printed It is only printed. A finding is judged by its component, kind and priority.
  api653.findings.action: *printed
  api653.findings.photos: *printed

warnings:
  - when: given(findings) and not under_api653
    text: The inspector's findings are not judged, because API 653 is not among the codes.
