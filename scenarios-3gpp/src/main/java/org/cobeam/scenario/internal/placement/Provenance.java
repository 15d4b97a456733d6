package org.cobeam.scenario.internal.placement;

import java.util.List;
import java.util.function.IntFunction;

/**
 * What a layout has to say about where its cells came from.
 *
 * @param cellName words a cell's number for messages
 */
public record Provenance(IntFunction<String> cellName, List<String> notes, List<String> warnings) {
    static final Provenance GENERATED = new Provenance(cell -> "cell " + cell, List.of(), List.of());
}
