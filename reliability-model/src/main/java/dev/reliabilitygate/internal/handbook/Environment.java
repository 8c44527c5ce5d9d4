package dev.reliabilitygate.internal.handbook;

/** The environments of MIL-HDBK-217F: ground, naval, airborne, space, missile and cannon launch. */
public enum Environment {
    GB,
    GF,
    GM,
    NS,
    NU,
    AIC,
    AIF,
    AUC,
    AUF,
    ARW,
    SF,
    MF,
    ML,
    CL
}
