package dev.reliabilitygate;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("api")
                .definedBy("dev.reliabilitygate")
                .layer("check")
                .definedBy("..internal.check")
                .layer("spec")
                .definedBy("..internal.spec")
                .layer("bom")
                .definedBy("..internal.bom")
                .layer("fides")
                .definedBy("..internal.fides")
                .layer("dose")
                .definedBy("..internal.dose")
                .layer("life")
                .definedBy("..internal.life..")
                .layer("quantity")
                .definedBy("..internal.quantity")
                .layer("input")
                .definedBy("..internal.input")
                .whereLayer("api")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("check")
                .mayOnlyBeAccessedByLayers("api")
                .whereLayer("spec")
                .mayOnlyBeAccessedByLayers("check", "api")
                .whereLayer("bom")
                .mayOnlyAccessLayers("fides", "quantity", "input")
                .whereLayer("fides")
                .mayOnlyAccessLayers("quantity", "input")
                .whereLayer("dose")
                .mayOnlyAccessLayers("life", "quantity", "input")
                .whereLayer("life")
                .mayOnlyAccessLayers("quantity")
                .whereLayer("quantity")
                .mayOnlyAccessLayers("input")
                .whereLayer("input")
                .mayNotAccessAnyLayer()
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.reliabilitygate"));
    }
}
