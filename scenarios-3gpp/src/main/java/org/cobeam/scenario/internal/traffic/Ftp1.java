package org.cobeam.scenario.internal.traffic;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cobeam.config.spi.Source;
import org.cobeam.core.RandomStream;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.core.spi.Inline;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;

/**
 * FTP model 1 (TR 36.814 A.2.1.3.1). The cell's users are the places where a newcomer can stand. It takes a free one at
 * random; if none is free, it waits behind another's file. Every place draws newcomers at the same rate, so a cell's
 * load follows its share of the users.
 */
@Component(
        name = "ftp1",
        help = "New users arrive at each cell, fetch one file and leave. `users_per_cell` sets the places for them.")
public record Ftp1(
        @Param(
                help = "Rate of new users, as the mean over all cells. Each cell gets its share of the users.",
                value = "2 /s",
                unit = Unit.PER_SECOND,
                min = "1e-6 /s",
                max = "1e6 /s")
        double arrivalRatePerS,

        @Inline FileShape file)
        implements Traffic {
    @Override
    public Source open(List<Flow> flows) {
        flows.forEach(Flow::hostVisitors);
        Map<Integer, List<Flow>> byCell =
                flows.stream().collect(Collectors.groupingBy(Flow::cell, TreeMap::new, Collectors.toList()));
        int cells = !flows.isEmpty() && flows.get(0) instanceof UserFlow flow ? flow.cells() : byCell.size();
        return Source.all(byCell.values().stream()
                .map(places -> openCell(places, arrivalRatePerS * ((double) cells * places.size() / flows.size())))
                .toList());
    }

    private Source openCell(List<Flow> places, double ratePerS) {
        RandomStream random = places.get(0).random();
        return Arrivals.poisson(random, ratePerS, timeNs -> {
            int first = random.nextInt(places.size());
            Flow place = places.get(first);
            for (int i = 1; i <= places.size() && place.isBusy(); i++) {
                place = places.get((first + i) % places.size());
            }

            file.offer(place, timeNs);
        });
    }
}
