package org.cobeam.config.spi.plugin;

/** A component class that a plugin offers. */
public record Registration(Class<?> component) {}
