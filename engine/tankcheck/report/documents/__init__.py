"""One tank's report as HTML, Markdown or PDF."""
