title: The hydrotest

rules:
  api653.test_level:
    title: Water level in the hydrotest
    clause: 4.3.3.2
    basis: text
    subject: test
    applies: {when: given(H_water), else: No hydrotest level is given.}
    require: H_water <= H_test
    unit: ft
    ranked: H_test < H_shell
    where: {H_water: "test.level [ft]", H_test: "api653.test_height [ft]", H_shell: "tank.shell_height [ft]"}
    advice: Test to a lower level, or repair the shell first.
    examples:
      - {H_water: 40, H_test: 31.93, H_shell: 40, expect: fail}
      - {H_water: 31, H_test: 31.93, H_shell: 40, expect: pass}
