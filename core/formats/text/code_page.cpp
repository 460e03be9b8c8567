#include "formats/text/code_page.h"

#include <array>
#include <utility>

#include "base/strings.h"

namespace eonlab {
namespace {

constexpr CodePage windows_1250 = {"Windows-1250 (Central European)",
                                   u"€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź"
                                   u"\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
                                   u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                                   u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"};

constexpr CodePage windows_1251 = {"Windows-1251 (Cyrillic)",
                                   u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ"
                                   u"\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕї"
                                   u"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
                                   u"абвгдежзийклмнопрстуфхцчшщъыьэюя"};

constexpr CodePage windows_1252 = {"Windows-1252 (Western European)",
                                   u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ"
                                   u"\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
                                   u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
                                   u"àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ"};

constexpr CodePage iso_8859_2 = {"ISO-8859-2 (Central European)",
                                 u"\u00A0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00ADŽŻ°ą˛ł´ľśˇ¸šşťź˝žż"
                                 u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                                 u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙"};

bool is_high_letter(char c) {
  return static_cast<unsigned char>(c) >= 0xC0;
}

bool is_latin_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_high_letter(c);
}

/// Whether `c` is a Polish, Czech or Slovak letter in Windows-1250 that would, in Windows-1252,
/// be a sign inside a word, or an n with tilde and no vowel after it.
bool suggests_central_european(char before, char c, char after) {
  constexpr std::string_view signs = "\x8C\x8D\x8F\x9D\x9F\xA3\xA5\xAF\xB3\xB9\xBC\xBE\xBF";
  if (c == '\xF1') {
    return !is_high_letter(after) && std::string_view("aeiou").find(after) == std::string::npos;
  }
  return signs.find(c) != std::string::npos &&
         (is_latin_letter(after) || (is_latin_letter(before) && before != 'm'));
}

}  // namespace

const CodePage* named_code_page(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, const CodePage*>, 9> known = {{
      {"windows1250", &windows_1250},
      {"cp1250", &windows_1250},
      {"windows1251", &windows_1251},
      {"cp1251", &windows_1251},
      {"windows1252", &windows_1252},
      {"cp1252", &windows_1252},
      {"iso88591", &windows_1252},
      {"latin1", &windows_1252},
      {"iso88592", &iso_8859_2},
  }};
  const std::string folded = fold_name(name);
  for (const auto& [key, page] : known) {
    if (key == folded) return page;
  }
  return nullptr;
}

const CodePage& guess_code_page(std::string_view bytes) {
  std::size_t high_letters = 0;
  std::size_t inside_runs = 0;
  bool central = false;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    if (static_cast<unsigned char>(bytes[i]) < 0x80) continue;
    const char before = i > 0 ? bytes[i - 1] : ' ';
    const char after = i + 1 < bytes.size() ? bytes[i + 1] : ' ';
    central = central || suggests_central_european(before, bytes[i], after);
    if (!is_high_letter(bytes[i])) continue;
    ++high_letters;
    if (is_high_letter(before) && is_high_letter(after)) ++inside_runs;
  }
  // Cyrillic words are made of high bytes throughout; Latin ones only hold an accent or two.
  if (inside_runs * 3 > high_letters) return windows_1251;
  return central ? windows_1250 : windows_1252;
}

std::string from_code_page(std::string_view bytes, const CodePage& page) {
  const std::size_t first = 256 - page.last_characters.size();
  std::string text;
  text.reserve(bytes.size());
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    append_utf8(text, byte < first ? char32_t{byte} : char32_t{page.last_characters[byte - first]});
  }
  return text;
}

}  // namespace eonlab
