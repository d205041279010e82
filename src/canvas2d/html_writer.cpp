#include "canvas2d/html_writer.hpp"

#include "canvas2d/svg_writer.hpp"

#include <fmt/format.h>

namespace shadelab {
namespace {

/// Styles stand in place, since this goes into any page.
std::string_view tagsOf(Piece piece, Piece open) {
    switch (piece) {
        case Piece::Display: return R"(<span style="display:block;margin:.4em 0;text-align:center">)";
        case Piece::DisplayEnd: return "</span>";
        case Piece::Fraction:
            return R"(<span style="display:inline-flex;flex-direction:column;vertical-align:middle;white-space:nowrap;)"
                   R"(text-align:center;font-size:.92em;line-height:1.3;margin:0 .1em">)"
                   R"(<span style="border-bottom:1px solid;padding:0 .15em">)";
        case Piece::Limits:
            return R"(<span style="display:inline-flex;flex-direction:column;vertical-align:middle;white-space:nowrap;)"
                   R"(font-size:.72em;line-height:1.2"><span>)";
        case Piece::Under: return R"(</span><span style="padding:0 .15em">)";
        case Piece::Overline: return R"(<span style="border-top:1px solid">)";
        case Piece::End: return open == Piece::Fraction || open == Piece::Limits ? "</span></span>" : "</span>";
        default: return {};
    }
}

std::string_view styleOf(const Span& span) {
    if (span.piece != Piece::Tall) return span.piece == Piece::Large ? "font-size:1.3em;line-height:1" : "";
    if (span.script == Script::Normal) return "font-size:2em;line-height:1;vertical-align:-.16em";
    return span.script == Script::Super ? "position:relative;top:-.8em" : "position:relative;top:.5em";
}

}  // namespace

std::string toHtml(const RichText& text) {
    std::string html;
    std::vector<Piece> open{Piece::Text};
    for (const Run& run : text.runs()) {
        const Piece kind = run.span.piece;
        if (kind >= Piece::Display) {
            html +=
                kind != Piece::Accent
                    ? run.span.text + std::string(tagsOf(kind, open.back()))
                    : fmt::format(
                          R"(<span style="position:relative"><span style="position:absolute;inset:{} 0 auto;font-size:.7em;line-height:1;text-align:center">{}</span>)",
                          run.span.text == "^" ? "-.05em" : "-.35em", run.span.text);
            if (kind >= Piece::Fraction) open.push_back(kind);
            if (kind == Piece::End && open.size() > 1) open.pop_back();
            continue;
        }
        if (run.swatch) {
            html += fmt::format(R"(<span class="swatch" style="background:{}"></span>)", cssColor(run.color));
            continue;
        }
        std::string piece = escapeXml(run.span.text);
        const auto wrap = [&](std::string_view tag) { piece = fmt::format("<{0}>{1}</{0}>", tag, piece); };
        if (const std::string_view style = styleOf(run.span); !style.empty())
            piece = fmt::format(R"(<span style="{}">{}</span>)", style, piece);
        if (run.span.script != Script::Normal && open.back() != Piece::Limits)
            wrap(run.span.script == Script::Sub ? "sub" : "sup");
        if (run.span.bold) wrap("b");
        if (run.color.a < 255) wrap("s");  // Faint text is switched off, which must not take good eyes to see.
        html += run.color == text.style().colors().text
                    ? piece
                    : fmt::format(R"(<span style="color:{}">{}</span>)", cssColor(run.color), piece);
    }
    return html;
}

}  // namespace shadelab
