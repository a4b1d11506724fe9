"""The register as HTML, Markdown, JSON and spreadsheets."""
