package org.cobeam.mac.internal.scheme.freeset;

import java.util.ArrayList;
import java.util.List;
import org.cobeam.core.RandomKey;
import org.cobeam.core.RandomStream;
import org.cobeam.mac.SchemeSetup;
import org.cobeam.mac.internal.scheme.UserWeights;
import org.cobeam.mac.internal.scheme.local.MaxSlnr;
import org.cobeam.phy.LocalView;

/** The tables and scratch space that one thread's agents share. None of it carries knowledge from cell to cell. */
final class FreeSetTools {
    private static final int MOST_TABLES = 64;

    final MemberGains gains;
    final RateCodec codec;
    final SetScores scores;
    final UserWeights weights = new UserWeights();
    final MaxSlnr fallback = new MaxSlnr();
    final RandomStream random = new RandomKey(0).stream();
    private final FreeSet options;
    private final List<Candidates> tables = new ArrayList<>();

    FreeSetTools(FreeSet options, SchemeSetup setup) {
        this.options = options;
        gains = new MemberGains(options, setup.antennas());
        codec = new RateCodec(options.bits(), setup);
        scores = new SetScores(options.others());
    }

    Candidates candidates(LocalView view) {
        for (int i = tables.size() - 1; i >= 0; i--) {
            if (tables.get(i).fits(view)) {
                return tables.get(i);
            }
        }
        if (tables.size() == MOST_TABLES) {
            tables.remove(0);
        }
        Candidates table = Candidates.of(view, options.alphas());
        tables.add(table);
        return table;
    }
}
