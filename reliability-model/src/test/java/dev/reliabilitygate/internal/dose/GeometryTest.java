package dev.reliabilitygate.internal.dose;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    @ParameterizedTest
    @CsvSource({
        "4pi Dose at Centre of Al Spheres,SPHERE",
        "DOSE AT TRANSMISSION SURFACE OF FINITE ALUMINUM SLAB SHIELDS,SLAB",
        "DOSE IN SEMI-INFINITE ALUMINUM MEDIUM,SEMI_INFINITE",
        "Semi infinite slab,SEMI_INFINITE",
        "Total dose,"
    })
    void aTitleNamesTheGeometry(String title, Geometry geometry) {
        assertThat(Geometry.namedIn(title)).isEqualTo(geometry);
    }
}
