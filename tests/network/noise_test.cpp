// Figures marked GNPy are the output of GNPy (Telecom Infra Project, BSD-3-Clause), commit
// d65865b8.

#include <gtest/gtest.h>

#include <cmath>

#include "base/maths.h"
#include "network/network.h"

namespace eonlab {
namespace {

NetworkSettings noisy(Noise noise = {}, std::vector<Band> bands = {}, int cores = 1) {
  noise.modelled = true;
  return {.cores = cores, .bands = std::move(bands), .noise = noise};
}

double signal_over(const NoiseParts& noise) {
  return -10 * std::log10(noise.total());
}

TEST(Maths, PortableExpIsClose) {
  for (double x = -699; x < 699; x += 0.37) EXPECT_NEAR(portable_exp(x) / std::exp(x), 1, 1e-13);
}

TEST(Noise, HasTheFiguresOfTheClosedFormAtTheDefaults) {
  const NoiseModel model(noisy());
  EXPECT_NEAR(signal_over(model.link_noise(80'000, 0)), 28.351, 0.0005);
  EXPECT_EQ(model.effective_m(100'000), 69'218);
  EXPECT_EQ(model.effective_m(1'050'000), 954'677);
  for (Metres spans = 1; spans < 200; ++spans)
    EXPECT_EQ(model.effective_m(80'000 * spans), 80'000 * spans);

  const std::vector<double> reaches_km = {13'017, 6'895, 2'774, 1'614, 830, 432};
  for (const auto& [name, level, reach_m] : model.modulations(0)) {
    const double needed_db = Noise().thresholds_db.at(level - 1) + 2;
    EXPECT_NEAR(static_cast<double>(reach_m.value_or(0)) / 1000, reaches_km.at(level - 1), 0.5);
    EXPECT_GE(model.gsnr_db(reach_m.value_or(0), 0), needed_db) << name;
    EXPECT_LT(model.gsnr_db(reach_m.value_or(0) + 1, 0), needed_db) << name;
  }
}

TEST(Noise, IsLeastWhereAmplifiersMakeTwiceTheNonlinearNoise) {
  const auto span = [](double dbm) {
    return NoiseModel(noisy({.dbm_per_slot = dbm})).link_noise(80'000, 0);
  };
  EXPECT_NEAR(span(-6.79).amplifiers / span(-6.79).nonlinear, 2, 0.01);
  EXPECT_LT(span(-6.79).total(), std::min(span(-6.7).total(), span(-6.9).total()));
}

TEST(Noise, IsNeverBelowThatOfGnpy) {
  struct Line {
    const char* name;
    double gnpy_db;  ///< The additive GSNR of the channel in the centre.
    double lit;      ///< The share of the band that signals fill.
    Noise noise = {};
    int spans = 10;
    const char* band = "C";
  };
  for (const auto& [name, gnpy_db, lit, noise, spans, band] :
       std::vector<Line>{{"320 channels of 1 slot", 18.527161, 1},
                         {"80 of 4", 18.448235, 1},
                         {"20 of 16", 18.443982, 1},
                         {"mixed widths", 18.450334, 1},
                         {"mixed, with guards", 18.773079, 26.0 / 32},
                         {"32 GBd in 50 GHz", 18.942710, 0.64},
                         {"-10 dBm", 16.814192, 0.64, {.dbm_per_slot = -10}},
                         {"-1 dBm", 13.507590, 0.64, {.dbm_per_slot = -1}},
                         {"50 km", 19.882336, 0.64, {.span_km = 50, .dbm_per_slot = -4}},
                         {"120 km", 13.667848, 0.64, {.span_km = 120, .dbm_per_slot = -4}},
                         {"50 spans", 11.071636, 0.64, {.dbm_per_slot = -4}, 50},
                         {"L band", 18.107430, 0.64, {.dbm_per_slot = -4}, 10, "L"},
                         {"another fibre",
                          15.610037,
                          0.64,
                          {.loss_db_km = 0.22,
                          .noise_figure_db = 6,
                          .dispersion_ps_nm_km = 5,
                          .area_um2 = 72}}}) {
    const NoiseModel model(noisy(noise, {{band}}));
    const Metres length_m = std::llround(noise.span_km * 1000) * spans;
    const double additive_db = signal_over(model.link_noise(length_m, 0));
    const double reported_db = model.gsnr_db(model.effective_m(length_m), 0);
    std::printf("%-24s GNPy %.3f, additive %.3f, reported %.3f\n", name, gnpy_db, additive_db,
                reported_db);
    EXPECT_LE(reported_db, additive_db) << name;
    EXPECT_LE(additive_db, gnpy_db) << name;
    // Nonlinear noise grows with the share that is lit, and we take it to be all.
    EXPECT_GT(additive_db, gnpy_db - 0.2 + 10 * std::log10(lit)) << name;
  }
}

TEST(Noise, HasGnpysRamanFiguresInEachBand) {
  const auto expect_spans = [](const std::vector<Band>& bands, const std::vector<double>& gnpy_db) {
    const NoiseModel model(noisy({}, bands));
    for (int band = 0; band < std::ssize(bands); ++band)
      EXPECT_NEAR(signal_over(model.link_noise(80'000, band)), gnpy_db[band], 1e-9);
    EXPECT_EQ(model.effective_m(100'000), 69'218);
  };
  expect_spans({{"C"}, {"L"}}, {27.66, 27.86});
  expect_spans({{"S"}, {"C"}, {"L"}}, {23.74, 27.61, 28.22});
  EXPECT_FALSE(has_noise_figures({{"C"}, {"S"}}));
  EXPECT_FALSE(has_noise_figures({{"E"}}));
}

TEST(Noise, CountsCrosstalkByTrueLengthWhereThereAreOtherCores) {
  const auto link = [](int cores) {
    return NoiseModel(noisy({.crosstalk_db = -50}, {}, cores)).link_noise(100'000, 0);
  };
  EXPECT_EQ(link(1).crosstalk, 0);
  EXPECT_NEAR(link(19).total() - link(1).total(), 1e-3, 1e-12);
}

TEST(Noise, PutsAHopelessLinkOutOfReach) {
  const Topology pair = {"", "", std::vector<Node>(2), {{0, 1, max_link_m}}};
  const Network network(pair, noisy({.crosstalk_db = -10, .thresholds_db = {-20}}, {}, 2));
  EXPECT_EQ(network.modulation_for(network.graph().length_m(0)), -1);
  EXPECT_TRUE(std::isfinite(network.noise()->gsnr_db(max_nodes * max_link_m, 0)));
}

}  // namespace
}  // namespace eonlab
