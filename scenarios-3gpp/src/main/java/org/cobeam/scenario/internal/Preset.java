package org.cobeam.scenario.internal;

import org.cobeam.core.config.Kind;

/** A named set of defaults for a scenario. */
@Kind("preset")
public interface Preset {
    /** Returns the defaults as the YAML text of a scenario file. */
    String defaults();
}
