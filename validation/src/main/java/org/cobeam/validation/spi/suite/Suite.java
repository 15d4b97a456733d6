package org.cobeam.validation.spi.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cobeam.campaign.Progress;
import org.cobeam.validation.internal.SuiteOutcome;
import org.cobeam.validation.internal.checks.Baselines;
import org.cobeam.validation.internal.checks.Calibration;
import org.cobeam.validation.internal.checks.KnowledgeLaws;
import org.cobeam.validation.internal.checks.PacketLevel;
import org.cobeam.validation.internal.checks.ReceiverLaws;
import org.cobeam.validation.internal.clusters.AgainstSionna;
import org.cobeam.validation.internal.clusters.FullCalibration;
import org.cobeam.validation.internal.lab.Lab;
import org.cobeam.validation.internal.lab.Section;
import org.cobeam.validation.internal.lab.SnrAxis;
import org.cobeam.validation.internal.paper.AgainstSnr;
import org.cobeam.validation.internal.paper.ByteTable;
import org.cobeam.validation.internal.paper.Lemmas;
import org.cobeam.validation.internal.paper.MoreCells;
import org.cobeam.validation.internal.paper.RandomBaselines;
import org.cobeam.validation.internal.paper.RateAgainstBits;
import org.cobeam.validation.internal.paper.SetSizes;
import org.cobeam.validation.internal.paper.SmallCells;
import org.cobeam.validation.spi.Outcome;

/** Runs every study. */
public final class Suite {
    private static final List<Function<Lab, Section>> STUDIES = List.of(
            onBothAxes(AgainstSnr::study),
            RandomBaselines::study,
            onBothAxes(SetSizes::study),
            onBothAxes(MoreCells::study),
            onBothAxes(RateAgainstBits::study),
            ByteTable::study,
            SmallCells::study,
            Lemmas::study,
            Baselines::study,
            ReceiverLaws::study,
            KnowledgeLaws::study,
            PacketLevel::study,
            Calibration::study,
            FullCalibration::study,
            AgainstSionna::study);

    private Suite() {}

    private static Function<Lab, Section> onBothAxes(BiFunction<Lab, SnrAxis, Section> study) {
        return lab -> study.apply(lab, SnrAxis.VARIANCE_1).withShifted(study.apply(lab, SnrAxis.VARIANCE_2));
    }

    /** Runs the suite; the quick form has the same checks and claims on fewer drops. */
    public static Outcome run(boolean quick, int threads, Progress progress) {
        List<Section> sections = new ArrayList<>();
        try (Lab lab = new Lab(quick, threads)) {
            progress.advanced(0, STUDIES.size());
            for (Function<Lab, Section> study : STUDIES) {
                sections.add(study.apply(lab));
                progress.advanced(sections.size(), STUDIES.size());
            }
        }
        return new SuiteOutcome(sections, quick);
    }
}
