package org.cobeam.config.spi;

/** A component that supplies defaults for other keys. */
public interface Defaults {
    /** Returns the defaults as the YAML text of a scenario file. */
    String defaults();
}
