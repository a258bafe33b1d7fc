"""Where the tables are on a sheet, before their headings have a meaning. Start at `grids_of` in layout.py.

    bands.py     Cuts the sheet at each header. odd_rows.py picks the rows worth a look, measurements.py and series.py
                 rule out the records, headers.py judges the rest, and header_rows.py adds the rows above and below.
    down.py      A table with a row for each record. fields.py joins its header's rows into whole headings.
    across.py    A table with a column for each record.
    pairs.py     Labels with their values. pair_rows.py cuts each row, and hints.py sets the hints aside.

Every cell ends in a heading, a frame or a dismissed row of some `Grid`.
"""
