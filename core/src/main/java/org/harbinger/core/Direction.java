package org.harbinger.core;

import java.io.Serializable;

/** The question whether one column helps predict another. */
record Direction(String cause, String effect) implements Serializable {}
