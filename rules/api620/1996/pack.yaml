pack: api620
edition: "1996"
title: API 620, 9th edition. Large, welded, low-pressure storage tanks
extends: api620:2002

# Materials are section 2 in this edition, design section 3, and fabrication section 4.
# The numbers within 3.5 are on record; the others follow the same shift.
renumber:
  "4": "2"
  "5": "3"
  "6": "4"
  Table 4-1: Table 2-1
  Table 5-1: Table 3-1
  Table 5-2: Table 3-2
  Figure 5-1: Figure 3-1

amend:
  # No source shows this edition's text outside 3.5.
  api620.*:
    basis: unconfirmed
    except: [api620.stress.*]
  api620.stress.least_net_thickness: {basis: unconfirmed}
  api620.stress.required_thickness: {basis: unconfirmed}
  api620.stress.girth_factor:
    note: This edition's 3.5.4.7 points to note 3 of Table 3-2. Inquiry 620-I-10-02 corrects that to note 2.
