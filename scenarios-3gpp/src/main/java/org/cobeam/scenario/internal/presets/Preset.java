package org.cobeam.scenario.internal.presets;

import org.cobeam.config.spi.Defaults;
import org.cobeam.core.config.Kind;

/** A named set of defaults for a scenario. */
@Kind("preset")
public interface Preset extends Defaults {}
