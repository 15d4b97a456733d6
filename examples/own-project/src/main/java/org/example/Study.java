package org.example;

import org.cobeam.campaign.Campaign;
import org.cobeam.campaign.Results;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;

/** Compares a scheduler of our own with a built-in one. */
public final class Study {
    private static final String SCENARIO = """
            preset: pico-hex
            users_per_cell: 4
            drops: 4
            duration: 200 ms
            sweep:
              scheduler: [max-rate, longest-wait]
            """;

    private Study() {}

    public static void main(String[] args) {
        Catalog catalog = Catalog.standard().with(LongestWait.class);
        Results results = Campaign.run(Scenario.parse(SCENARIO, catalog)).execute();
        System.out.print(results.table());
    }
}
