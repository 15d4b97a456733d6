package org.cobeam.scenario.internal.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cobeam.config.spi.Source;
import org.cobeam.core.InputException;
import org.cobeam.core.config.Choice;
import org.cobeam.core.config.Component;
import org.cobeam.core.config.Param;
import org.cobeam.core.config.Unit;
import org.cobeam.scenario.traffic.Flow;
import org.cobeam.scenario.traffic.Traffic;
import org.jspecify.annotations.Nullable;

/** Deals users out in turn, so that every run of consecutive users is close to the shares. */
@Component(name = "mix", help = "Gives different traffic to different users.")
public record Mix(
        @Param(help = "The kinds of traffic, each with its share of the users.")
        List<Part> parts) implements Traffic {

    /** One kind of traffic in a mix. */
    public record Part(
            @Param(help = "The traffic of these users.") Choice<Traffic> traffic,

            @Param(
                    help = "Their number relative to the other parts'.",
                    value = "1",
                    unit = Unit.SHARE,
                    min = "1e-6",
                    max = "1e6")
            double share,

            @Param(
                    help =
                            "The class that schedulers see, and by which results are given. By default the traffic's type.",
                    key = "class")
            @Nullable
            String trafficClass) {}

    public Mix {
        if (parts.isEmpty()) {
            throw new InputException("parts", "needs at least one part");
        }
    }

    @Override
    public void check(int users) {
        parts.forEach(part -> part.traffic().create().check(users));
    }

    @Override
    public Source open(List<Flow> flows) {
        List<List<Flow>> dealt =
                parts.stream().<List<Flow>>map(part -> new ArrayList<>()).toList();
        for (Flow flow : flows) {
            int neediest = IntStream.range(0, parts.size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> (dealt.get(i).size() + 0.5) / parts.get(i).share()))
                    .orElseThrow();
            Part part = parts.get(neediest);
            flow.setTrafficClass(Objects.requireNonNullElse(
                    part.trafficClass(), part.traffic().type()));
            dealt.get(neediest).add(flow);
        }
        return Source.all(IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).traffic().create().open(dealt.get(i)))
                .toList());
    }
}
