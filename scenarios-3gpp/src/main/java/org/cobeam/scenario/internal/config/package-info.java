/** Turns scenario text into checked settings: YAML with lines, declared parameters, presets, sweeps and plugins. */
@NullMarked
package org.cobeam.scenario.internal.config;

import org.jspecify.annotations.NullMarked;
