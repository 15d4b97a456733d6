package org.cobeam.scenario.internal.propagation;

import java.util.Optional;
import org.cobeam.phy.spi.scatter.Environment;
import org.cobeam.scenario.propagation.Propagation;
import org.cobeam.scenario.propagation.RadioPath;

/** What the clustered channel needs to know of a propagation model. */
public final class Surroundings {
    private static final ClassValue<Boolean> DRAWS_LINE_OF_SIGHT = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> model) {
            try {
                return model.getMethod("lineOfSightProbability", RadioPath.class)
                                .getDeclaringClass()
                        != Propagation.class;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private Surroundings() {}

    /** Returns the kind of place that a built-in model was measured in. */
    public static Optional<Environment> of(Propagation model) {
        if (model instanceof ItuModels.Umi
                || model instanceof Tr38901Models.Umi
                || model instanceof PicoModels.Model1
                || model instanceof PicoModels.Model2) {
            return Optional.of(Environment.UMI);
        }
        if (model instanceof ItuModels.Uma
                || model instanceof Tr38901Models.Uma
                || model instanceof Tr38901Models.FirstUma) {
            return Optional.of(Environment.UMA);
        }
        return model instanceof ItuModels.Inh || model instanceof Tr38901Models.Inh
                ? Optional.of(Environment.INH)
                : Optional.empty();
    }

    /** A model that keeps the default probability, 1, has no such state. Its links get no direct ray. */
    public static boolean hasLineOfSightState(Propagation model) {
        return DRAWS_LINE_OF_SIGHT.get(model.getClass());
    }
}
