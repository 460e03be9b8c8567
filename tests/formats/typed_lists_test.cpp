#include "formats/experiment/typed_lists.h"

#include "formats/experiment/settings.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

TypedText typed_into(const std::string& key, const std::string& text) {
  return read_typed(*find_field(key), text);
}

TEST(TypedLists, ADecimalCommaBecomesAPoint) {
  const std::vector<std::array<std::string, 3>> cases = {
      {"loads", "12,5", "12.5"},
      {"loads", " 12,5, 25, 37,5", "12.5, 25, 37.5"},
      {"loads", "0,5-2,5 by 0,5", "0.5-2.5 by 0.5"},
      {"loads", "0,125", "0.125"},
      {"loads", "10,05", "10.05"},
      {"gbps", "12,5", "12.5"},
      {"gbps", "31,25", "31.25"},
      {"gbps", "12,5:3,25:0,5", "12.5:3,25:0.5"},
      {"sweep", "slot_gbps:6,25 12,5", "slot_gbps:6.25 12.5"},
      {"sweep", "share:0,5", "share:0.5"},
      {"modulations", "QPSK:2:12,5", "QPSK:2:12.5"},
      {"modulations", "QPSK:2:2000,5,8-QAM:3:12,5; 16:4", "QPSK:2:2000.5,8-QAM:3:12.5; 16:4"}};
  for (const auto& [key, typed, meant] : cases) EXPECT_EQ(typed_into(key, typed).text, meant);
}

TEST(TypedLists, ListsStayLists) {
  const std::vector<std::array<std::string, 2>> cases = {
      {"loads", "80,100"},
      {"gbps", "10,40"},
      {"gbps", "10,25"},
      {"gbps", "10,40,100"},
      {"gbps", "12, 5"},
      {"loads", "1,2,3"},
      {"loads", "12.5,5"},
      {"loads", "5,2.5"},
      {"loads", "[12,5]"},
      {"loads", "12,5; 25"},
      {"gbps", "40:3,5:1"},
      {"sweep", "k:1,2"},
      {"sweep", "Guard=0,1"},
      {"modulations", "QPSK:2:2000,8-QAM:3:1000,16:4"},
      {"modulations", "A:1:2,000"},
      {"algorithms", "ksp:k=1,2"}};
  for (const auto& [key, typed] : cases) EXPECT_EQ(typed_into(key, typed).text, typed);
}

TEST(TypedLists, ADoubtIsNotedWithTheOtherSpelling) {
  EXPECT_EQ(typed_into("gbps", "12,5").note,
            "12,5 was read as 12.5. For two values, put a space after the comma: 12, 5.");
  EXPECT_EQ(typed_into("gbps", "10,25").note,
            "10,25 was read as two values. For one number, write 10.25.");
  EXPECT_EQ(typed_into("loads", "1,200").note,
            "1,200 was read as two values. For one number, write 1200 or 1.200.");
  for (const char* plain : {"80,100", "10,40,100", "12, 5", "12.5", "0,5", "5,5", "12,5 or so"})
    EXPECT_EQ(typed_into("loads", plain).note, "") << plain;
  EXPECT_EQ(typed_into("sweep", "k:1,2").note, "");
}

TEST(TypedLists, ALinksListIsShownSoThatTypingItChangesNothing) {
  const Json link = parse_json(R"({"topology": "nsfnet", "algorithms": "ksp", "loads": "12,5",
    "sweep": "slot_gbps:6,25", "modulations": "A:1:12,5:2", "gbps": "12,5"})");
  const Experiment experiment = experiment_from_settings(link);
  EXPECT_THAT(experiment.traffic.gbps.values, ::testing::ElementsAre(12, 5));
  Json retyped = link;
  for (const Field& field : fields()) {
    if (!field.lists_numbers) continue;
    const std::string shown = shown_text(field, field.codec.text(field, experiment));
    const TypedText typed = read_typed(field, shown);
    EXPECT_EQ(typed.note, "") << shown;
    retyped[field.key] = typed.text;
  }
  EXPECT_EQ(retyped.at("gbps"), "12, 5");
  EXPECT_EQ(settings_of(experiment_from_settings(retyped)), link);
}

}  // namespace
}  // namespace eonlab::testing_studies
