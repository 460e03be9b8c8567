#include "formats/experiment/labels.h"

#include "api/calls.h"
#include "formats/experiment/fields.h"
#include "formats/results/warnings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

/// The refusal, or else the notes, that the page gets for a plain link with these changes.
std::string page_says(const Json& changes) {
  Json settings = {{"topology", "nsfnet"}, {"algorithms", "ksp"}, {"loads", "80"}};
  settings.update(changes);
  const Json said = parse_json(reply("check_settings", dump_json({{"settings", settings}}), ""));
  return said.contains("error") ? said["error"]["message"].get<std::string>()
                                : dump_json(said["ok"]["notes"]);
}

void expect_no_key_in(const std::string& message) {
  for (const char* key : {"_", "warmup", "\uFFFD"}) EXPECT_THAT(message, Not(HasSubstr(key)));
}

TEST(Labels, EveryFieldRefusesUnderItsLabel) {
  for (const Field& field : fields()) {
    for (const char* bad : {"nonsense", "-1", "1e300", "[", "{}", ":", "1-", "1:", "a\nb", "1,250",
                            "0:0", "9-3", "a:1:far", "ksp:k=0"}) {
      SCOPED_TRACE(field.key + " = " + bad);
      const std::string message = page_says({{field.key, bad}});
      if (message == "[]") continue;  // This field takes it.
      expect_no_key_in(message);
      if (message.find("no effect") == std::string::npos) {
        EXPECT_THAT(message, HasSubstr("“" + field.label + "”"));
      }
    }
    EXPECT_NE(page_says({{field.key, "nonsense"}}), "[]") << field.key;
    if (!field.sweepable) continue;
    const std::string swept =
        page_says({{"sweep", field.key + (field.range.max > 0 ? ":-1" : ":nonsense")}});
    expect_no_key_in(swept);
    EXPECT_THAT(swept, HasSubstr("“" + field.label + "”"));
  }
}

TEST(Labels, SoDoSettingsThatClash) {
  const std::string list = R"("request_list": "time,holding,from,to,gbps\n0,1,WA,TX,40")";
  const std::vector<std::array<std::string, 2>> cases = {
      {R"("guard": "320")", "Lower “Guard slots” or raise “Slots”."},
      {R"("requests": "50")", "“Warm-up” is 1000 and “Requests” is 50"},
      {R"("two_way": "1", "disjoint": "fibre")", "so “Disjointness” cannot"},
      {R"("precision": "0.1", "max_runs": "2")", "“Most runs” is 2, which is below “Runs”"},
      {R"("precision_metric": "bandwidth_blocking")", "“Precision of” is Bandwidth blocking, but"},
      {R"("slot_gbps": "25", "sweep": "slot_gbps:5")", "“Gb/s per slot” is 25, but"},
      {R"("sweep": "share:0.5")", "“Sweep” cannot vary “Share”"},
      {R"("algorithms": "ksp:fit=worst")", "The option “Fit” of KSP"},
      {list + R"(, "warmup": "auto")", "beside “Request list”"},
      {list + R"(, "sweep": "holding_cap:2")", "“Holding time cap” has no effect"},
      {R"("traffic_matrix": "time,holding,from,to,gbps\n0,1,WA,TX,40")", "as “Request list”"}};
  for (const auto& [changes, words] : cases) {
    const std::string message = page_says(parse_json("{" + changes + "}"));
    EXPECT_THAT(message, HasSubstr(words));
    expect_no_key_in(message);
  }
}

TEST(Labels, LeaveTheUsersTextAndMisspeltKeysAlone) {
  EXPECT_EQ(page_says({{"slot_gbps", "slot_gbps"}}),
            R"(“Gb/s per slot” must be a number from 0.01 to 1000000, not "slot_gbps".)");
  EXPECT_THAT(page_says({{"slot_gpbs", "1"}}), HasSubstr(R"(Did you mean "slot_gbps"?)"));
  EXPECT_THAT(page_says({{"sweep", "slot_gpbs:1"}}), HasSubstr(R"(Did you mean "slot_gbps"?)"));
}

TEST(Labels, AreInThePagesWarningsButNotInFiles) {
  const Results results = run_experiment(
      small_experiment(R"("algorithms": "ksp", "loads": [20], "sweep": "slot_gbps:0.1,1000")"), 1);
  const Json filed = results_to_json(results).at("warnings");
  EXPECT_THAT(dump_json(filed), HasSubstr("with slot_gbps 0.1"));
  EXPECT_THAT(dump_json(filed), HasSubstr("Raise requests or runs"));

  const std::vector<std::string> shown = labelled_warnings(results, Detail::full);
  EXPECT_EQ(shown.size(), filed.size());
  EXPECT_THAT(shown, Contains(HasSubstr("with “Gb/s per slot” 0.1")));
  for (const std::string& warning : shown) expect_no_key_in(warning);
  EXPECT_THAT(labelled_warnings(results, Detail::brief),
              ::testing::ElementsAre(HasSubstr("Set “Warm-up” to")));
}

}  // namespace
}  // namespace eonlab::testing_studies
