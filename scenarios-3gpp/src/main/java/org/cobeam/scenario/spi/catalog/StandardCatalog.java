package org.cobeam.scenario.spi.catalog;

import org.cobeam.config.spi.Fragments;
import org.cobeam.core.config.Choice;
import org.cobeam.scenario.Catalog;

/** Reads parts of a scenario that name only built-in components. */
public final class StandardCatalog {
    private StandardCatalog() {}

    /** Reads a component: a bare name, or a map with {@code type}. */
    public static <T> Choice<T> choice(Class<T> kind, String yaml) {
        return Fragments.choice(kind, yaml, Catalog.standard().offers());
    }

    /** Reads a record of parameters from its declared defaults and a text, with no preset. */
    public static <T extends Record> T record(Class<T> type, String yaml) {
        return Fragments.record(type, yaml, Catalog.standard().offers());
    }
}
