#include "formats/experiment/advice.h"
#include "formats/experiment/settings.h"
#include "formats/results/results_table.h"
#include "formats/results/warnings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

/// The small study without its `slots`, which bands replace.
Experiment on_fibre(const std::string& changes) {
  const Json study = small_study(R"("slots": null)");
  return experiment_from_json(changed(study, changes));
}

Results fibre_study(const std::string& changes) {
  const Json study =
      small_study(R"("slots": null, "algorithms": "bb-cost", "loads": [40], "runs": 1)");
  return run_experiment(experiment_from_json(changed(study, changes)), 1);
}

TEST(FibreSettings, AreWrittenOnlyWhereTheyAreUsed) {
  const Json plain = experiment_to_json(small_experiment(R"("cores": 1, "noise": false)"));
  for (const char* key : {"cores", "bands", "noise", "span_km"}) EXPECT_FALSE(plain.contains(key));
  EXPECT_EQ(experiment_to_json(on_fibre(R"("noise": {})")).at("noise"), parse_json(R"({
    "dbm_per_slot": -7, "margin_db": 2, "span_km": 80, "loss_db_km": 0.2, "noise_figure_db": 5,
    "dispersion_ps_nm_km": 16.7, "area_um2": 83, "crosstalk_db": null,
    "thresholds_db": [3.71, 6.72, 10.84, 13.24, 16.16, 19.01]})"));
}

TEST(FibreSettings, SurviveFilesAndLinksExactly) {
  for (
      const char* changes : {
          R"("cores": 19, "bands": "C+L+S", "noise": {"crosstalk_db": -54.8, "span_km": 62.5})",
          R"("bands": [{"name": "C", "slots": 344, "modulations": []}, {"name": "L", "slots": 480}])",
          R"("bands": [{"name": "=my, \"own\"+1", "slots": 9}, {"name": "Łuk"}, {"name": "x"}])",
          R"("bands": [{"name": "C", "modulations": "A:1, B:2:900"}, {"name": "L"}])",
          R"("noise": {"thresholds_db": [-1.5, 9]}, "sweep": "dbm_per_slot:-12--2 by 5")",
          R"("noise": {"margin_db": 0}, "sweep": "noise:off,on")",
          R"("margin_db": 3, "sweep": {"setting": "noise", "values": [false, {"span_km": 50}]})",
          R"("sweep": "bands:none,C,C+L,C:100+L:50")",
          R"("noise": true, "sweep": {"setting": "thresholds_db", "values": [[1, 2], "3, 4"]})",
          R"("cores": 2, "noise": {"crosstalk_db": -40}, "sweep": "crosstalk_db:None,-60")",
          R"("sweep": {"setting": "holding_cap", "values": [null, 2]})",
          R"("span_km": 50)",
      }) {
    SCOPED_TRACE(changes);
    const Experiment experiment = on_fibre(changes);
    const std::string file = write_experiment(experiment);
    EXPECT_EQ(write_experiment(read_experiment(file)), file);
    EXPECT_EQ(write_experiment(experiment_from_settings(settings_of(experiment))), file);
  }
}

TEST(FibreSettings, BandsAreReadAsPeopleWriteThem) {
  for (const char* text : {"C+L", "c + l", "C L", "C, L", "C:320+L : 320", " C;L "}) {
    const Json settings = settings_of(on_fibre(R"("bands": ")" + std::string(text) + "\""));
    EXPECT_EQ(settings.at("bands"), "C+L") << text;
  }
  for (const char* list : {R"(["C", "L"])", R"(["c:320", {"Name": "l", "Slots": "320"}])"})
    EXPECT_EQ(settings_of(on_fibre(R"("bands": )" + std::string(list))).at("bands"), "C+L") << list;
}

TEST(FibreSettings, NegativeNumbersMakeListsAndRanges) {
  for (const char* text : {"-12, -8, -4", "-12 -8 -4", "-12,-8,-4", "−12; −8; −4", "-12--4 by 4",
                           "-12 to -4 step 4", "-12..-4 by 4", "-12:4:-4", "-12:-4:4"}) {
    const Experiment experiment =
        on_fibre(R"("noise": {}, "sweep": "dbm_per_slot:)" + std::string(text) + "\"");
    std::vector<double> powers;
    for (int i = 0; i < sweep_count(experiment); ++i)
      powers.push_back(scenario_of(experiment, i).network.noise.dbm_per_slot);
    EXPECT_THAT(powers, ElementsAre(-12, -8, -4)) << text;
  }
  for (const std::string text : {"−6,5", "–6.5", "- 6.5"}) {
    const Experiment experiment = on_fibre(R"("noise": {"dbm_per_slot": ")" + text + "\"}");
    EXPECT_EQ(experiment.network.noise.dbm_per_slot, -6.5) << text;
  }
}

TEST(FibreSettings, CrosstalkIsSweptAgainstNone) {
  const Experiment experiment =
      on_fibre(R"("cores": 2, "noise": {"crosstalk_db": -40}, "sweep": "crosstalk_db:none, -60")");
  EXPECT_EQ(scenario_of(experiment, 0).network.noise.crosstalk_db, std::nullopt);
  EXPECT_EQ(scenario_of(experiment, 1).network.noise.crosstalk_db, -60);
}

TEST(FibreSettings, RefusalsNameTheFieldAndTheCause) {
  for (
      const auto& [changes, field, words] : std::vector<std::array<std::string, 3>>{
          {R"("cores": 20)", "cores", "19"},
          {R"("bands": "CL")", "bands", "C+L"},
          {R"("bands": "C+C")", "bands", "twice"},
          {R"("bands": "C:0")", "bands", "1 to 4096"},
          {R"("bands": 2)", "bands", "C+L"},
          {R"("bands": "C:1+L")", "guard", "leaves none"},
          {R"("slots": 64, "bands": "C+L")", "slots", "C:344+L:480"},
          {R"("noise": {}, "modulations": "A:1")", "modulations", "no effect beside noise"},
          {R"("noise": {}, "bands": "C+S")", "bands", "C+L+S"},
          {R"("noise": {}, "bands": [{"name": "C", "modulations": "A:1"}])", "bands", "its own"},
          {R"("noise": {"span": 80})", "noise", R"(Did you mean "span_km")"},
          {R"("failures": {"length": 3})", "failures", "The choices are cuts_per_1000km_year"},
          {R"("launch_power": -5)", "", R"(Did you mean "dbm_per_slot")"},
          {R"("noise": {"dbm_per_slot": "−5 dBm"})", "noise", "Leave out the unit"},
          {R"("noise": {"area_um2": "80 µm2"})", "noise", "Leave out the unit"},
          {R"("noise": {"dbm_per_slot": "--5"})", "noise", "must be a number"},
          {R"("noise": {"thresholds_db": []})", "noise", "1 to 6"},
          {R"("noise": {"span_km": 400})", "span_km", "60 dB"},
          {R"("noise": {"thresholds_db": [5, 3]})", "noise", "rising"},
          {R"("sweep": "dbm_per_slot:-8,-7")", "sweep", "without noise"},
          {R"("bands": [{"name": "C", "modulations": "A:1"}, {"name": "L", "modulations": "A:2"}])",
           "bands", "one level"},
      }) {
    const std::string given = changes;
    const InputError error = refusal_of([&] { return on_fibre(given); });
    EXPECT_THAT(error.what(), HasSubstr(words)) << changes;
    EXPECT_EQ(error.field(), field) << changes;
  }
}

TEST(FibreSettings, ResultsWarnWhereTheNoiseFiguresDoNotApply) {
  const auto warnings = [](const std::string& changes) {
    return warnings_of(fibre_study(R"("requests": 60, )" + changes));
  };
  const auto raman = Contains(HasSubstr("Raman"));
  EXPECT_THAT(warnings(R"("bands": "C+L", "noise": {"margin_db": 4})"), Not(raman));
  EXPECT_THAT(warnings(R"("bands": "C+L", "noise": {"dbm_per_slot": -4})"), raman);
  EXPECT_THAT(warnings(R"("bands": "C:344+L", "noise": {})"), raman);
  EXPECT_THAT(warnings(R"("slots": 640, "noise": {})"), raman);
  EXPECT_THAT(warnings(R"("cores": 7, "noise": {})"), Not(raman));
  const std::string town = R"("topology": {"nodes": [{"name": "A"}, {"name": "B"}],
    "links": [{"from": "A", "to": "B", "km": 10}]}, )";
  const auto coarse = Contains(HasSubstr("short links"));
  EXPECT_THAT(warnings(town + R"("noise": {"span_km": 250})"), coarse);
  EXPECT_THAT(warnings(town + R"("noise": {"span_km": 150})"), Not(coarse));
  EXPECT_THAT(warnings(R"("noise": {"crosstalk_db": -50}, "sweep": "cores:1,7")"),
              Contains(HasSubstr("every number of cores")));
  EXPECT_THAT(warnings(R"("noise": {"dbm_per_slot": 20})"), Contains(HasSubstr("too noisy")));
}

TEST(FibreSettings, NotesSayWhatIsIdle) {
  const auto notes = [](const std::string& changes) {
    std::vector<std::string> all;
    note_unused_fields(on_fibre(changes), Naming::keys,
                       [&](const std::string& note) { all.push_back(note); });
    return all;
  };
  const auto one_core = ElementsAre(HasSubstr("no effect with one core"));
  EXPECT_THAT(notes(R"("noise": {"crosstalk_db": -50})"), one_core);
  EXPECT_THAT(notes(R"("noise": {}, "sweep": "crosstalk_db:none,-50")"), one_core);
  EXPECT_THAT(notes(R"("noise": {}, "cores": 7)"), ElementsAre(HasSubstr("is not set")));
  EXPECT_THAT(notes(R"("noise": {"crosstalk_db": -50}, "sweep": "cores:1,7")"), ElementsAre());
  EXPECT_THAT(notes(R"("slots": 90, "sweep": "bands:none,C+L")"),
              ElementsAre(HasSubstr("slots is 90, but holds only")));
}

TEST(FibreSettings, NegativeDecibelsReadBackAndStayNumbersInCsv) {
  const Results faint = fibre_study(R"("cores": 2, "sweep": "crosstalk_db:none,-60",
    "noise": {"dbm_per_slot": -28, "thresholds_db": [-15]})");
  EXPECT_LT(summary(faint, 0, "gsnr_db").mean, 0);
  EXPECT_EQ(write_results(read_results(write_results(faint))), write_results(faint));
  EXPECT_THAT(results_csv(faint), HasSubstr("BB_Cost,40,-60,"));

  Json damaged = results_to_json(faint);
  damaged["points"][0]["blocking"]["runs"][0] = -1;
  EXPECT_THAT(refusal_of([&] { return results_from_json(damaged); }).what(), HasSubstr("from 0"));
}

TEST(FibreSettings, ResultsGiveTrueLengthsTheGsnrAndTheBands) {
  // Two quiet spans of 50 km, which count as 69.218 km. A whole span has 28.351 dB.
  const std::string link =
      R"("algorithms": "ksp", "topology": {"nodes": [{"name": "A"}, {"name": "B"}],
    "links": [{"from": "A", "to": "B", "km": 100}]}, )";
  const Results noisy = fibre_study(link + R"("noise": {})");
  EXPECT_EQ(summary(noisy, 0, "working_km").mean, 100);
  EXPECT_NEAR(summary(noisy, 0, "gsnr_db").mean, 28.351 + 10 * std::log10(80 / 69.218), 0.005);

  // Nothing fits in the first band.
  const Json banded = repeatable(fibre_study(link + R"("gbps": [200], "bands": "C:2+L")"));
  const Json& mix = banded.at("points").at(0).at("band_mix");
  EXPECT_EQ(mix.at(0).at("mean"), 0);
  EXPECT_EQ(mix.at(1).at("mean"), 1);

  const Results swept = fibre_study(R"("sweep": "noise:off,on")");
  const Json points = repeatable(swept).at("points");
  EXPECT_FALSE(points.at(0).contains("gsnr_db") || points.at(0).contains("band_mix"));
  EXPECT_TRUE(points.at(1).contains("gsnr_db"));
  EXPECT_THAT(results_table(swept, true), HasSubstr("GSNR dB"));
  EXPECT_EQ(write_results(read_results(write_results(swept))), write_results(swept));
}

}  // namespace
}  // namespace eonlab::testing_studies
