package org.cobeam.campaign.internal.summary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cobeam.campaign.internal.store.Plan;
import org.cobeam.campaign.internal.store.PointPlan;
import org.cobeam.campaign.internal.summary.Steadiness.Fault;

/** Gathers the schemes and points that reached no steady state into one warning for each kind of fault. */
final class SteadinessWarnings {
    private static final int MOST_POINTS_NAMED = 4;

    private final Plan plan;
    private final Map<Fault, List<String>> places = new EnumMap<>(Fault.class);

    SteadinessWarnings(Plan plan) {
        this.plan = plan;
    }

    void add(PointPlan point, Tally tally) {
        Map<Fault, List<String>> schemes = new EnumMap<>(Fault.class);
        for (int scheme = 0; scheme < point.schemes().size(); scheme++) {
            String label = point.schemes().get(scheme).replaceAll("\\p{Cc}", "?");
            tally.steadiness(scheme)
                    .fault()
                    .ifPresent(fault -> listOf(schemes, fault).add(label));
        }
        String where = plan.sweptKeys().isEmpty() ? "" : " at " + plan.describe(point.values());
        schemes.forEach((fault, labels) -> listOf(places, fault).add(String.join(", ", labels) + where));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        places.forEach((fault, all) -> {
            int named = Math.min(MOST_POINTS_NAMED, all.size());
            warnings.add(fault.warning.formatted(String.join("; ", all.subList(0, named))
                    + (named < all.size() ? "; and at " + (all.size() - named) + " more" : "")));
        });
        return warnings;
    }

    private static List<String> listOf(Map<Fault, List<String>> lists, Fault fault) {
        return lists.computeIfAbsent(fault, unused -> new ArrayList<>());
    }
}
