package org.cobeam.cli.internal.python;

import java.nio.file.Path;
import java.util.List;
import org.cobeam.scenario.Catalog;
import org.cobeam.scenario.Scenario;

/**
 * What Python asks for.
 *
 * @param fields {@code job}; a scenario's {@code file} or {@code text}, with any {@code plugin}, and any {@code key}
 *     with its {@code value}; and the fields of the job
 */
record BridgeRequest(TextPairs fields, Catalog catalog) {
    static BridgeRequest of(TextPairs fields) {
        Catalog catalog = Catalog.standard();
        for (String plugin : fields.all("plugin")) {
            catalog = catalog.withPlugin(Path.of(plugin));
        }
        return new BridgeRequest(fields, catalog);
    }

    Scenario scenario(Catalog components) {
        Scenario scenario = fields.first("file")
                .map(file -> Scenario.load(Path.of(file), components))
                .orElseGet(() -> Scenario.parse(fields.first("text").orElseThrow(), components));
        List<String> keys = fields.all("key");
        List<String> values = fields.all("value");
        for (int i = 0; i < keys.size(); i++) {
            scenario = scenario.with(keys.get(i), values.get(i));
        }
        return scenario;
    }
}
