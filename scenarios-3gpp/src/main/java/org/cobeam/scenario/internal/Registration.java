package org.cobeam.scenario.internal;

/** A component class that a plugin offers. */
public record Registration(Class<?> component) {}
