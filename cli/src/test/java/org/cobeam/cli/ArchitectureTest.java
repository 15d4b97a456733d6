package org.cobeam.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER =
            List.of("core", "phy", "mac", "scenario", "campaign", "validation", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.cobeam");

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        List<String> packages =
                ORDER.stream().map(name -> "org.cobeam." + name + "..").toList();
        noClasses()
                .should()
                .resideOutsideOfPackages(packages.toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 0; i < packages.size() - 1; i++) {
            String[] later = packages.subList(i + 1, packages.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheCommandLineParsesArgumentsAndOnlyScenariosUseGuice() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cobeam.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.cobeam.scenario..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    /** Arrays are allowed as lookup tables, where other packages cannot reach them. */
    @Test
    void staticFieldsHoldNoMutableContainer() throws IllegalAccessException {
        List<String> mutable = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            for (JavaField declared : type.getFields()) {
                Set<JavaModifier> modifiers = declared.getModifiers();
                if (!modifiers.contains(JavaModifier.STATIC) || modifiers.contains(JavaModifier.SYNTHETIC)) {
                    continue;
                }
                Field field = declared.reflect();
                field.setAccessible(true);
                Object value = field.get(null);
                if (isMutable(value) || (field.getType().isArray() && modifiers.contains(JavaModifier.PUBLIC))) {
                    mutable.add(declared.getFullName());
                }
            }
        }
        assertThat(mutable).isEmpty();
    }

    private static boolean isMutable(Object value) {
        String name = value.getClass().getName();
        boolean container = value instanceof Collection<?> || value instanceof Map<?, ?>;
        return container
                ? !name.matches(".*(Immutable|Unmodifiable|Empty|Singleton).*")
                : name.matches(".*(\\.atomic\\.|ThreadLocal|Random$|RandomStream|StringBuilder).*");
    }
}
