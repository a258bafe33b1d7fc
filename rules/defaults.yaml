# The pack that lies under every audit, and the editions that apply when a tank file names none.
base: tank:1
codes: [api620:2002, fitnet:2006, ec8:2006, uplift:2014]
