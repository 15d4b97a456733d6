package org.cobeam.validation.internal.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cobeam.campaign.spi.page.Cell;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Page;

/** What one study found, with the text and charts that show it. */
public final class Section {
    private final String title;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Consumer<Page>> content = new ArrayList<>();

    public Section(String title, String introduction) {
        this.title = title;
        content.add(page -> page.text(introduction));
    }

    public Section add(Finding finding) {
        findings.add(finding);
        return this;
    }

    public Section add(Chart chart) {
        content.add(page -> page.figure(chart));
        return this;
    }

    public Section table(List<String> header, List<List<String>> rows) {
        content.add(page -> page.table(
                header,
                rows.stream().map(row -> row.stream().map(Cell::of).toList()).toList()));
        return this;
    }

    /** Adds a scenario's text, folded. */
    public Section scenario(String heading, String yaml) {
        content.add(page -> page.folded(heading, () -> page.code(yaml)));
        return this;
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    public void addTo(Page page) {
        page.section(title);
        content.forEach(part -> part.accept(page));
    }
}
