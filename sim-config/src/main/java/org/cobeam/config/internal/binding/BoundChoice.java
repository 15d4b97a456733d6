package org.cobeam.config.internal.binding;

import java.util.List;
import org.cobeam.config.spi.plugin.Offer;
import org.cobeam.core.config.Choice;
import org.jspecify.annotations.Nullable;

/** A component with its checked arguments. */
public record BoundChoice<T>(Class<T> kind, Offer offer, String label, List<@Nullable Object> arguments)
        implements Choice<T> {
    @Override
    public String type() {
        return offer.name();
    }

    @Override
    public T create() {
        return kind.cast(offer.create(arguments));
    }
}
