# The names that templates had in 0.1.0, which a catalogue's own templates may still use, and today's names.
# What lies under former/ is kept for those templates to import; the built-in ones do not use it.
names:
  field_macros.md.j2: former/field_macros.md.j2
  findings/field.md.j2: chapters/field/findings.md.j2
  findings/lab_tests.md.j2: chapters/lab_tests/findings.md.j2
  findings/parts.md.j2: chapters/parts/findings.md.j2
  findings/schemes.md.j2: chapters/schemes/findings.md.j2
  findings/studies.md.j2: chapters/studies/findings.md.j2
  lab_macros.md.j2: former/lab_macros.md.j2
  parts_macros.md.j2: former/parts_macros.md.j2
  sections/basis.md.j2: chapters/basis/section.md.j2
  sections/field.md.j2: chapters/field/section.md.j2
  sections/field_ageing.md.j2: chapters/field/ageing.md.j2
  sections/field_breakdown.md.j2: chapters/field/breakdown.md.j2
  sections/field_mtbf.md.j2: chapters/field/mtbf.md.j2
  sections/field_operations.md.j2: chapters/field/operations.md.j2
  sections/findings.md.j2: chapters/findings/section.md.j2
  sections/hidden_failures.md.j2: chapters/schemes/hidden_failures.md.j2
  sections/lab_failures.md.j2: chapters/lab_tests/failures.md.j2
  sections/lab_rows.md.j2: chapters/lab_tests/rows.md.j2
  sections/lab_tests.md.j2: chapters/lab_tests/section.md.j2
  sections/outlook.md.j2: chapters/outlook/section.md.j2
  sections/parts.md.j2: chapters/parts/section.md.j2
  sections/parts_list.md.j2: chapters/parts_list/section.md.j2
  sections/prediction.md.j2: chapters/prediction/section.md.j2
  sections/printed.md.j2: chapters/printed/section.md.j2
  sections/record.md.j2: chapters/record/section.md.j2
  sections/scheme_changes.md.j2: chapters/schemes/changes.md.j2
  sections/scheme_comparison.md.j2: chapters/schemes/comparison.md.j2
  sections/schemes.md.j2: chapters/schemes/section.md.j2
  sections/sources.md.j2: chapters/sources/section.md.j2
  sections/structures.md.j2: chapters/prediction/structures.md.j2
  sections/studies.md.j2: chapters/studies/section.md.j2
  sections/studies_advice.md.j2: chapters/studies/advice.md.j2
  sections/studies_conditions.md.j2: chapters/studies/conditions.md.j2
  sections/studies_derating.md.j2: chapters/studies/derating.md.j2
  sections/studies_scenarios.md.j2: chapters/studies/scenarios.md.j2
  sections/studies_stress.md.j2: chapters/studies/stress.md.j2
  sections/summary.md.j2: chapters/summary/section.md.j2
  sources/field.md.j2: chapters/field/sources.md.j2
  sources/lab_tests.md.j2: chapters/lab_tests/sources.md.j2
  sources/parts.md.j2: chapters/parts/sources.md.j2
  sources/schemes.md.j2: chapters/schemes/sources.md.j2
  sources/studies.md.j2: chapters/studies/sources.md.j2
  studies_macros.md.j2: former/studies_macros.md.j2

# What a template under a former name had from the one that included it, as Jinja statements.
given:
  sections/field_ageing.md.j2: &field
    - from "macros.md.j2" import worked with context
    - from "field_macros.md.j2" import chance with context
    - set f = r.field
    - set confidence = n.percent(r.about.confidence, digits=6)
  sections/field_breakdown.md.j2: *field
  sections/field_mtbf.md.j2: *field
  sections/field_operations.md.j2: *field
  sections/lab_rows.md.j2:
    - set confidence = n.percent(test.confidence, digits=6)
  sections/studies_advice.md.j2: &studies
    - set s = r.studies
    - set space = t("parts.space")
    - set toward = "up" if r.is_draft else "down"
    - set claimed = r.claims.mtbf.target if "mtbf" in r.claims else none
    - set scenarios = s.scenarios if internal else s.scenarios | selectattr("open_name") | list
  sections/studies_conditions.md.j2: *studies
  sections/studies_derating.md.j2: *studies
  sections/studies_scenarios.md.j2: *studies
  sections/studies_stress.md.j2: *studies

# When it was included, where today's template finds that out for itself.
when:
  sections/studies_advice.md.j2: s.improvements or s.budget
  sections/studies_derating.md.j2: s.derating
  sections/studies_scenarios.md.j2: scenarios
  sections/studies_stress.md.j2: s.part_stress
