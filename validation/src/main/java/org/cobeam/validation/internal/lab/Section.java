package org.cobeam.validation.internal.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cobeam.campaign.spi.page.Cell;
import org.cobeam.campaign.spi.page.Chart;
import org.cobeam.campaign.spi.page.Page;

/** What one study found, with the text and charts that show it. */
public final class Section {
    private final String title;
    private final List<Finding> checks = new ArrayList<>();
    private final List<Claim.Reading> readings = new ArrayList<>();
    private final List<Consumer<Page>> content = new ArrayList<>();

    public Section(String title, String introduction) {
        this.title = title;
        content.add(page -> page.text(introduction));
    }

    public Section add(Finding finding) {
        if (finding.verdict().isOfCheck()) {
            checks.add(finding);
            return this;
        }
        return add("", finding);
    }

    /** Adds a reading of the claim with the same subject. Only the one whose {@code variant} is empty is counted. */
    public Section add(String variant, Finding claim) {
        readings.add(new Claim.Reading(variant, claim, null));
        return this;
    }

    /** Takes the claims of the same study on the axis of variance 2. */
    public Section withShifted(Section other) {
        readings.replaceAll(own -> new Claim.Reading(
                own.variant(),
                own.finding(),
                other.readings.stream()
                        .filter(twin -> twin.variant().equals(own.variant())
                                && twin.finding().subject().equals(own.finding().subject()))
                        .map(Claim.Reading::finding)
                        .findFirst()
                        .orElse(null)));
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

    public List<Finding> checks() {
        return List.copyOf(checks);
    }

    public List<Claim> claims() {
        return readings.stream()
                .collect(Collectors.groupingBy(
                        reading -> reading.finding().subject(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(same -> new Claim(same.stream()
                        .sorted(Comparator.comparing(Claim.Reading::variant))
                        .toList()))
                .toList();
    }

    public void addTo(Page page) {
        page.section(title);
        content.forEach(part -> part.accept(page));
    }
}
