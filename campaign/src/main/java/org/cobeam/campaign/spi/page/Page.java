package org.cobeam.campaign.spi.page;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.cobeam.campaign.internal.store.Json;
import org.cobeam.campaign.internal.store.PendingFile;

/** Builds one HTML file that works offline. Everything passed in is shown as text, never read as markup. */
public final class Page {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private final String title;
    private final String subtitle;
    private final StringBuilder contents = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final List<Map<String, Object>> figures = new ArrayList<>();
    private int sections;

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Starts a section and lists it in the page's menu. */
    public Page section(String heading) {
        sections++;
        contents.append("<a href=\"#section-" + sections + "\">" + escape(heading) + "</a>");
        body.append("<h2 id=\"section-" + sections + "\">" + escape(heading) + "</h2>\n");
        return this;
    }

    public Page text(String paragraph) {
        body.append("<p>" + escape(paragraph) + "</p>\n");
        return this;
    }

    public Page warning(String paragraph) {
        body.append("<p class=\"warning\">" + escape(paragraph) + "</p>\n");
        return this;
    }

    public Page code(String text) {
        body.append("<pre>" + escape(text) + "</pre>\n");
        return this;
    }

    public Page table(List<String> header, List<List<Cell>> rows) {
        body.append("<div class=\"table\"><table><thead><tr>");
        header.forEach(name -> body.append("<th scope=\"col\">" + escape(name) + "</th>"));
        body.append("</tr></thead><tbody>\n");
        for (List<Cell> row : rows) {
            body.append("<tr>");
            row.forEach(this::cell);
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        return this;
    }

    private void cell(Cell cell) {
        String tone = cell.tone().name().toLowerCase(Locale.ROOT);
        body.append(cell.remark().isEmpty() ? "<td class=\"" + tone + "\">" : "<td>")
                .append(escape(cell.text()));
        if (!cell.aside().isEmpty()) {
            body.append(" <span class=\"aside\">" + escape(cell.aside()) + "</span>");
        }
        if (!cell.remark().isEmpty()) {
            body.append("<small class=\"" + tone + "\">" + escape(cell.remark()) + "</small>");
        }
        body.append("</td>");
    }

    /** Adds a figure. Figures that follow each other stand two in a row. */
    public Page figure(Figure figure) {
        body.append("<figure" + (figure.wide() ? " class=\"wide\"" : "") + "><figcaption><h3>" + escape(figure.title())
                + "</h3><button type=\"button\" title=\"Save this chart as an SVG file\">Save SVG</button></figcaption>"
                + "<div class=\"chart\" role=\"img\" aria-label=\"" + escape(figure.title()) + "\" data-figure=\""
                + figures.size() + "\"></div>"
                + (figure.note().isEmpty() ? "" : "<p>" + escape(figure.note()) + "</p>") + "</figure>\n");
        figures.add(figure.data());
        return this;
    }

    /**
     * Adds a menu that shows one of several panels; a single option needs no menu. Menus with the same label and
     * options move together.
     *
     * @param panel adds the content of the option with this index to the page
     */
    public Page choice(String label, List<String> options, IntConsumer panel) {
        if (options.size() == 1) {
            panel.accept(0);
            return this;
        }
        body.append("<div class=\"choice\"><label>" + escape(label) + " <select>");
        options.forEach(option -> body.append("<option>" + escape(option) + "</option>"));
        body.append("</select></label>\n");
        for (int i = 0; i < options.size(); i++) {
            body.append(i == 0 ? "<div class=\"panel\">\n" : "<div class=\"panel\" hidden>\n");
            panel.accept(i);
            body.append("</div>\n");
        }
        body.append("</div>\n");
        return this;
    }

    /** Adds content that stays folded until its heading is clicked. */
    public Page folded(String heading, Runnable content) {
        body.append("<details><summary>" + escape(heading) + "</summary><div class=\"panel\">\n");
        content.run();
        body.append("</div></details>\n");
        return this;
    }

    public void write(Path file) throws IOException {
        PendingFile.write(file, """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                <title>%1$s · Cobeam</title>
                <style>%3$s</style>
                </head>
                <body>
                <header><p class="brand">Cobeam</p><h1>%1$s</h1><p>%2$s</p></header>
                <nav>%4$s</nav>
                <main class="panel">
                %5$s</main>
                <script type="application/json" id="figures">%6$s</script>
                <script>%7$s</script>
                <script>%8$s</script>
                </body>
                </html>
                """.formatted(
                        escape(title),
                        escape(subtitle),
                        resource("page.css"),
                        contents,
                        body,
                        Json.compact(figures).replace("<", "\\u003c"),
                        resource(ECHARTS),
                        resource("charts.js") + resource("deployment.js") + resource("page.js")));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(text);
    }
}
