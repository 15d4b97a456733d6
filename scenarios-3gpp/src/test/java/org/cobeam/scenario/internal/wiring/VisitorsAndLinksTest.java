package org.cobeam.scenario.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cobeam.core.spi.DropResult;
import org.cobeam.mac.trace.HandoverEvent;
import org.cobeam.mac.trace.LinkEvent;
import org.cobeam.scenario.spi.Engine;
import org.junit.jupiter.api.Test;

class VisitorsAndLinksTest {
    private static String[] moving(String traffic) {
        return new String[] {
            "preset=small-cell-2a",
            "users_per_cell=3",
            "warm_up=0 s",
            "traffic=" + traffic,
            "mobility={type: straight-line, speed: 120 km/h}",
            "handover={time_to_trigger: 40 ms}"
        };
    }

    @Test
    void ftp1FilesFollowTheUsersAndKeepTheirMeanRatePerCell() {
        // Files are single packets, and the bias leaves the small cells with few users or none.
        Engine engine = Drops.engine(
                "preset=small-cell-1",
                "layout={sites: 1, bias: -20 dB}",
                "warm_up=0 s",
                "duration=200 ms",
                "traffic={type: ftp1, arrival_rate: 2000 /s, file_size: 20 B}");
        DropResult result = engine.run(0, 0, network -> {});
        Map<Double, DoubleSummaryStatistics> byCell = result.users().stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("cell"), Collectors.summarizingDouble(row -> row.get("packets_offered"))));
        double filesPerUser =
                400.0 * engine.deployments().cells() / result.users().size();
        assertThat(byCell.values())
                .extracting(DoubleSummaryStatistics::getCount)
                .anyMatch(users -> users > 30)
                .anyMatch(users -> users < 5);
        // Four standard deviations of a Poisson count.
        assertThat(byCell.values())
                .allSatisfy(cell -> assertThat(cell.getSum())
                        .isCloseTo(
                                filesPerUser * cell.getCount(), within(4 * Math.sqrt(filesPerUser * cell.getCount()))));
    }

    @Test
    void absentUsersHandOverNothingAndHaveNoLinks() {
        String[] nobody = moving("{type: ftp1, arrival_rate: 1e-6 /s}");
        assertThat(Drops.metric("handovers", moving("none"))).isPositive();
        assertThat(Drops.metric("handovers", nobody)).isZero();
        assertThat(Drops.trace("handovers", HandoverEvent.class, nobody)).isEmpty();
        assertThat(Drops.trace("links", LinkEvent.class, nobody)).isEmpty();
        assertThat(Drops.metric("handovers", moving("{type: ftp1, arrival_rate: 100 /s}")))
                .isPositive();
    }

    @Test
    void linksOfUsersAtRestAreListedOnceAndFollowTheLinkBudget() {
        List<LinkEvent> links = Drops.trace("links", LinkEvent.class, "cells=3", "users_per_cell=2");
        assertThat(links).hasSize(18).allSatisfy(link -> {
            // 30 dBm and 5 dBi; the noise of 10 MHz with a noise figure of 9 dB is −95 dBm, less in the used band.
            assertThat(link.receivedDbm()).isCloseTo(35 - link.pathLossDb(), within(1e-9));
            assertThat(link.receivedDbm() - link.snrDb()).isCloseTo(-95, within(0.5));
            assertThat(link.timeNs()).isZero();
        });
    }

    @Test
    void linksFollowMovingUsersAndChangeNoResult() {
        List<LinkEvent> links = new ArrayList<>();
        DropResult traced = Drops.engine(moving("cbr"))
                .run(0, 0, network -> network.subscribe("links", LinkEvent.class, links::add));
        assertThat(traced).isEqualTo(Drops.run(moving("cbr")));
        List<LinkEvent> track = links.stream()
                .filter(link -> link.user() == 0 && link.cell() == 0)
                .toList();
        LinkEvent next = track.get(1);
        assertThat(Math.hypot(
                        next.eastM() - track.get(0).eastM(),
                        next.northM() - track.get(0).northM()))
                .isCloseTo(120 / 3.6 * next.timeNs() / 1e9, within(1e-6));
        assertThat(track.get(track.size() - 1).servingCell())
                .isEqualTo(traced.users().get(0).get("cell").intValue());
    }
}
