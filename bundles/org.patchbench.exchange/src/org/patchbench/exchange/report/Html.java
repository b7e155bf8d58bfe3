package org.patchbench.exchange.report;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.patchbench.charts.export.PlotExport;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.study.TextTable;
import org.patchbench.charts.study.Verdict;
import org.patchbench.exchange.text.Text;

/** A page that needs no other file. All text is escaped here, so that none can become markup. */
final class Html {
    /** Two side by side fill the width of a printed page, with their lettering at about 7 points. */
    private static final int PLOT_WIDTH = 450;

    private static final int PLOT_HEIGHT = 320;

    /** A table with no more rows is not parted by the end of a page. */
    private static final int SHORT = 14;

    private static final String STYLE = """
            body { font: 14px/1.45 Helvetica, Arial, sans-serif; color: #1d2228; background: #fff; max-width: 920px; margin: 2em auto; padding: 0 1em }
            h1 { margin: 0 0 .3em }
            h2 { border-bottom: 1px solid #c9ced6; margin: 1.5em 0 .6em }
            h3 { margin: 1.2em 0 .4em }
            h1, h2, h3, .lead { break-after: avoid }
            p, ul { margin: .5em 0; orphans: 3; widows: 3 }
            h1, h3, p, li, td { white-space: pre-line; overflow-wrap: break-word }
            th, td { max-width: 46em; overflow-wrap: break-word }
            table { border-collapse: collapse; margin: .4em 0 1em }
            th, td { text-align: left; vertical-align: top; padding: 2px 1.2em 2px 0; border-bottom: 1px solid #e6e9ee }
            tr, img, .short, .verdict { break-inside: avoid }
            .columns { columns: 2 330px; column-gap: 2em }
            .columns table { width: 100%; margin-top: 0; break-inside: avoid }
            .pair { display: flex; flex-wrap: wrap; break-inside: avoid; margin-bottom: .6em }
            .pair img { width: 50%; min-width: 300px }
            img { max-width: 100% }
            .verdict { border: 2px solid; border-left-width: 10px; padding: .5em .9em; margin: 1em 0; color: #59626d }
            .verdict b { font-size: 1.4em }
            .verdict p { color: #1d2228; margin: .2em 0 }
            .pass { color: #176b34 }
            .fail { color: #b3261e }
            .unjudged, .warning { color: #8a5600 }
            .signatures { display: flex; gap: 2em; margin-top: 3.2em; break-inside: avoid }
            .signatures span { flex: 1; border-top: 1px solid #1d2228; font-size: .85em }
            @page { margin: 16mm 15mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif } }
            @media print { body { font-size: 9.5pt; max-width: none; margin: 0; padding: 0 } .columns { columns: 2 } img { max-height: 220mm } }
            """;

    private final StringBuilder out =
            new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");

    Html(String title) {
        out.append("<meta name=\"viewport\" content=\"width=device-width\">\n");
        out.append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n");
        element("title", title + ": design report");
        out.append("<style>\n" + STYLE + "</style>\n</head>\n<body>\n");
        element("h1", title);
    }

    void heading(String text) {
        element("h2", text);
    }

    void subheading(String text) {
        element("h3", text);
    }

    void paragraph(String text) {
        element("p", text);
    }

    /** A paragraph that stays on the page of what follows it. */
    void lead(String text) {
        out.append("<p class=\"lead\">" + Text.markup(text) + "</p>\n");
    }

    void warning(String text) {
        out.append("<p class=\"warning\">Warning: " + Text.markup(text) + "</p>\n");
    }

    void list(List<String> items) {
        within("ul", "", () -> items.forEach(item -> element("li", item)));
    }

    void verdict(Verdict verdict, String word, String sentences) {
        within("div", "verdict " + style(verdict), () -> {
            element("b", word);
            paragraph(sentences);
        });
    }

    /** A line to write on for each. */
    void signatures(String... labels) {
        within("div", "signatures", () -> Stream.of(labels).forEach(label -> element("span", label)));
    }

    void columns(Runnable content) {
        within("div", "columns", content);
    }

    /** @param headings none for a table without them */
    void table(List<String> headings, List<List<String>> rows) {
        table(new TextTable(
                "",
                headings,
                rows.stream()
                        .map(cells -> new TextTable.Line(cells, Verdict.NONE))
                        .toList()));
    }

    /** The headings come again on each page that it runs over. */
    void table(TextTable table) {
        within("table", table.lines().size() <= SHORT ? "short" : "", () -> {
            if (!table.headings().isEmpty()) {
                within("thead", "", () -> row("th", new TextTable.Line(table.headings(), Verdict.NONE)));
            }
            table.lines().forEach(line -> row("td", line));
        });
    }

    /** Two in a row. */
    void plots(List<Plot> plots) {
        List<Plot> drawn =
                plots.stream().filter(plot -> !(plot instanceof MessagePlot)).toList();
        for (int i = 0; i < drawn.size(); i += 2) {
            List<Plot> pair = drawn.subList(i, Math.min(i + 2, drawn.size()));
            within("div", "pair", () -> pair.forEach(plot -> plot(plot, PLOT_WIDTH, PLOT_HEIGHT)));
        }
    }

    /** As an image of its own, since the ids in the SVG of several plots would clash. */
    void plot(Plot plot, int width, int height) {
        if (!(plot instanceof MessagePlot)) {
            picture(plot.caption().title(), new PlotExport(plot, width, height).toSvg());
        }
    }

    void picture(String title, String svg) {
        out.append("<img alt=\"" + Text.markup(title) + "\" src=\"data:image/svg+xml;base64,")
                .append(Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)))
                .append("\">\n");
    }

    String text() {
        return out + "</body>\n</html>\n";
    }

    private void row(String tag, TextTable.Line line) {
        within("tr", style(line.verdict()), () -> line.cells().forEach(cell -> element(tag, cell)));
    }

    private static String style(Verdict verdict) {
        return verdict == Verdict.NONE ? "" : verdict.name().toLowerCase(Locale.ROOT);
    }

    private void within(String tag, String style, Runnable content) {
        out.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style.strip() + "\"") + ">");
        content.run();
        out.append("</" + tag + ">\n");
    }

    private void element(String tag, String text) {
        out.append("<" + tag + ">" + Text.markup(text) + "</" + tag + ">" + (tag.matches("t[dh]") ? "" : "\n"));
    }
}
