#include "formats/topology/length_names.h"

#include <gtest/gtest.h>

#include <tuple>
#include <vector>

namespace eonlab {
namespace {

TEST(LengthNames, GiveTheirKindAndUnit) {
  using Kind = LengthField::Kind;
  for (const auto& [name, kind, km] : std::vector<std::tuple<const char*, Kind, double>>{
           {"km", Kind::with_unit, 1},
           {"Length (m)", Kind::with_unit, 0.001},
           {"lengthInKm", Kind::with_unit, 1},
           {"LINKLENGTHINMETERS", Kind::with_unit, 0.001},
           {"Distance / km", Kind::with_unit, 1},
           {"Länge [m]", Kind::with_unit, 0.001},
           {"fibre_distance_miles", Kind::with_unit, 1.609344},
           {"dist", Kind::bare, 1},
           {"Computed Length (km)", Kind::qualified, 1},
           {"cable_length", Kind::qualified, 1},
           {"span_length_km", Kind::span, 1},
           {"weight", Kind::weight, 1},
       }) {
    const LengthField field = length_field(name).value_or(LengthField{});
    EXPECT_EQ(std::tuple(field.name, field.kind, field.km_per_unit), std::tuple(name, kind, km));
  }
}

TEST(LengthNames, DoubtfulOnesAreOnlyWarnedOf) {
  for (const char* name : {"length (ft)", "max_distance", "length_unit", "Length (100 km)"}) {
    EXPECT_FALSE(length_field(name)) << name;
    EXPECT_TRUE(resembles_length(name)) << name;
  }
  for (const char* name : {"wavelengths", "Loss (dB/km)", "cost/km", "cost_per_km", "m", "district",
                           "Altitude (m)", "font size", "link", ""}) {
    EXPECT_FALSE(length_field(name) || resembles_length(name)) << name;
  }
}

TEST(LengthNames, AValueMayCarryItsUnit) {
  std::string_view value = "1,200.5 m";
  EXPECT_EQ(take_length_unit(value), 0.001);
  EXPECT_EQ(value, "1,200.5");
  for (std::string_view other : {"km", "12 ms", "12", "3 km long"}) {
    EXPECT_FALSE(take_length_unit(other)) << other;
  }
}

}  // namespace
}  // namespace eonlab
