package org.winnow.knime.tests;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks tests that run on a real KNIME, and are reported as skipped without one. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(
    named = "knime.home",
    matches = ".+",
    disabledReason = "Give -Dknime.home=<KNIME's folder> to run the tests inside KNIME")
@interface NeedsKnime {}
