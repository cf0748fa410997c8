"""Results as HTML: one file, with no scripts and nothing loaded from elsewhere."""

from keelrule.reports.html.report import html_report

__all__ = ["html_report"]
