"""Why a file cannot be read as a workbook, and what its user can do about it."""

import enum

_FIND_ANOTHER = "Get another copy, or let Excel repair it (Open and Repair) and save it as .xlsx."


class FileFault(enum.Enum):
    """Each has the sentences that follow the file's name."""

    EMPTY = "is empty: it has 0 bytes. It may not have been saved or copied completely. Get another copy."
    PASSWORD = (
        "is protected by a password or a sensitivity label. Open it, remove the protection, and save a copy as .xlsx."
    )
    CUT_SHORT = "is damaged: its end is missing, as after a download or a copy that was interrupted. Get another copy."
    CORRUPT = f"is damaged: some of its contents are corrupt. {_FIND_ANOTHER}"
    MISSING_PART = f"is damaged: a sheet or another part of the workbook is missing from it. {_FIND_ANOTHER}"
    BAD_XML = f"is damaged: a sheet or another part of the workbook is not valid XML. {_FIND_ANOTHER}"
    TOO_LARGE = (
        "is too large to read once it is unpacked. Split it, or delete the rows and columns that are not in use."
    )
    DOCUMENT = "is a text document, such as Word writes, and not a workbook. Copy its tables into a workbook."
    PRESENTATION = "is a presentation, such as PowerPoint writes, and not a workbook. Copy its tables into a workbook."
    PDF = "is a PDF document, and not a workbook. Ask for the workbook that it was printed from."
    MARKUP = "is a web page or an XML file, and not a workbook. Open it in Excel, and save it as .xlsx."
    ARCHIVE = "is a zip archive, and not a workbook. Unpack the workbook from it, or export one as .xlsx."
    UNKNOWN = "is not a workbook that can be read. Open it, and save it as .xlsx or .csv."


class UnreadableError(Exception):
    """Raised by a reader, which need not know the file's name."""

    def __init__(self, refusal: FileFault) -> None:
        super().__init__(refusal)
        self.refusal = refusal
