#include "base/formula.hpp"

#include "base/text.hpp"

#include <algorithm>
#include <map>

namespace shadelab {
namespace {

constexpr int kDeepestFormula = 8;

/// Decides the space round it.
enum class Atom { None, Operand, Function, Operator, Relation, Opening, Comma, Sum };

struct Symbol {
    std::string_view text;
    Atom atom = Atom::Operand;
};

const std::map<std::string_view, Symbol>& symbols() {
    static const auto all = [] {
        std::map<std::string_view, Symbol> known{{" ", {"\u00A0"}},
                                                 {",", {"\u2009"}},
                                                 {";", {"\u00A0"}},
                                                 {":", {"\u2009"}},
                                                 {"!", {""}},
                                                 {"quad", {"\u00A0\u00A0\u00A0"}},
                                                 {"qquad", {"\u00A0\u00A0\u00A0\u00A0\u00A0\u00A0"}}};
        const auto add = [&](Atom atom, std::string_view pairs) {
            for (const std::string_view pair : split(pairs, ' '))
                known[pair.substr(0, pair.find(':'))] = {pair.substr(pair.find(':') + 1), atom};
        };
        add(Atom::Operand,
            "alpha:α beta:β gamma:γ delta:δ epsilon:ε varepsilon:ε zeta:ζ eta:η theta:θ vartheta:θ iota:ι kappa:κ "
            "lambda:λ mu:μ "
            "nu:ν xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ varphi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ "
            "Lambda:Λ "
            "Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω infty:∞ partial:∂ nabla:∇ prime:′ circ:° degree:° top:T "
            "ell:l "
            "ldots:… dots:… cdots:⋯ |:‖ lVert:‖ rVert:‖ lvert:| rvert:| rangle:› rfloor:⌋ rceil:⌉ }:} %:% _:_ &:& #:#");
        add(Atom::Opening, "{:{ langle:‹ lfloor:⌊ lceil:⌈ cdot:·");
        add(Atom::Operator, "times:× pm:± mp:∓ div:÷ otimes:⊗ odot:⊙");
        add(Atom::Relation,
            "le:≤ leq:≤ ge:≥ geq:≥ ne:≠ neq:≠ approx:≈ equiv:≡ propto:∝ sim:~ to:→ rightarrow:→ leftarrow:← in:∈ "
            "perp:⊥ parallel:∥ lt:< gt:>");
        add(Atom::Function, "max min sin cos tan arccos arcsin arctan exp log ln lim det");
        add(Atom::Sum, "sum:∑ int:∫ prod:∏");
        return known;
    }();
    return all;
}

bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string_view takeBytes(std::string_view& text, std::size_t count) {
    const std::string_view taken = text.substr(0, count);
    text.remove_prefix(taken.size());
    return taken;
}

std::string_view takeWord(std::string_view& text) {
    return takeBytes(text, std::ranges::find_if_not(text, isAsciiLetter) - text.begin());
}

/// A group without its braces, or one command or character.
std::string_view takeArgument(std::string_view& text) {
    if (text.starts_with('\\') && text.size() > 1) {
        std::string_view rest = text.substr(1);
        return takeBytes(text, 1 + (isAsciiLetter(rest[0]) ? takeWord(rest) : takeCharacter(rest)).size());
    }
    if (!text.starts_with('{')) return takeCharacter(text);
    std::size_t end = 1;
    for (int depth = 1; end < text.size(); ++end) {
        depth += text[end] == '{' ? 1 : text[end] == '}' ? -1 : 0;
        if (depth == 0) break;
    }
    const std::string_view group = takeBytes(text, end).substr(1);
    takeBytes(text, 1);
    return group;
}

class FormulaParser {
public:
    FormulaParser(bool latex, FormulaPlace place, bool bold, std::vector<Span>& spans, int depth = 0)
        : latex_(latex), place_(place), bold_(bold), depth_(depth), spans_(spans) {}

    void parse(std::string_view formula) {
        while (!formula.empty()) {
            if ((formula[0] == '_' || formula[0] == '^') && formula.size() > 1) {
                parseScripts(formula);
            } else if (isAsciiLetter(formula[0])) {
                add({takeWord(formula)});
            } else if (!latex_ || depth_ > kDeepestFormula) {
                add({takeCharacter(formula)});
            } else if (formula[0] == '\\' && formula.size() > 1) {
                parseCommand(takeArgument(formula), formula);
            } else if (formula[0] == '{') {
                addGroup(takeArgument(formula), bold_);
            } else {
                parseSign(takeCharacter(formula));
            }
        }
    }

private:
    void mark(Piece piece, std::string_view text = {}) {
        spans_.push_back({std::string(text), Script::Normal, bold_, true, piece});
    }

    /// Only a displayed formula breaks, and only at a relation or a sum.
    void makeSpace(Atom atom) {
        const auto isSpaced = [](Atom each) { return each == Atom::Operator || each == Atom::Relation; };
        if (!latex_ || last_ == Atom::None) return;
        if (isSpaced(atom) || isSpaced(last_) || last_ == Atom::Comma) {
            const bool breaks = place_ == FormulaPlace::Displayed && depth_ == 0 && isSpaced(atom);
            spans_.push_back({breaks ? " " : "\u00A0", Script::Normal, bold_, true, breaks ? Piece::Gap : Piece::Text});
        } else if (last_ != Atom::Opening && atom != Atom::Comma &&
                   (apart_ || last_ == Atom::Sum || (atom == Atom::Function && last_ == Atom::Operand))) {
            mark(Piece::Text, "\u2009");
        }
    }

    void begin(Atom atom) {
        makeSpace(atom);
        last_ = atom;
        apart_ = false;
    }

    void add(const Symbol& symbol) {
        if (symbol.text == "·") apart_ = false;
        if (last_ == Atom::Function && symbol.atom == Atom::Operand) apart_ = true;
        begin(symbol.atom);
        mark(symbol.atom == Atom::Sum ? Piece::Large : Piece::Text, symbol.text);
    }

    void inner(std::string_view formula, bool bold, std::vector<Span>& into) const {
        FormulaParser(latex_, FormulaPlace::InLine, bold, into, depth_ + 1).parse(formula);
    }

    void addGroup(std::string_view formula, bool bold) {
        begin(Atom::Operand);
        inner(formula, bold, spans_);
    }

    void parseSign(std::string_view sign) {
        if (sign == " " || sign == "\n") return void(apart_ = true);
        const bool minus = sign == "-" || sign == "−";
        const bool unary = last_ != Atom::Operand;
        if (minus || sign == "+") return add({minus ? "−" : sign, unary ? Atom::Opening : Atom::Operator});
        if (sign == "=" || sign == "<" || sign == ">") return add({sign, Atom::Relation});
        if (sign == ")" || sign == "]" || sign == "/") apart_ = false;
        add({sign == "'" ? "′" : sign, sign == ","                                 ? Atom::Comma
                                       : sign == "(" || sign == "[" || sign == "/" ? Atom::Opening
                                                                                   : Atom::Operand});
    }

    /// It is one span, whatever it holds.
    Span takeScript(std::string_view& formula) const {
        Span script{"", takeBytes(formula, 1) == "_" ? Script::Sub : Script::Super, bold_, true};
        const std::string_view argument =
            latex_ || formula.starts_with('{') ? takeArgument(formula) : takeCharacter(formula);
        script.text = argument;
        if (!latex_) return script;
        std::vector<Span> parts;
        inner(argument, bold_, parts);
        if (std::ranges::count(parts, Piece::Unknown, &Span::piece) > 0) script.piece = Piece::Unknown;
        std::erase_if(parts, [](const Span& part) { return part.text == "\u00A0"; });
        script.text = plainText(parts);
        if (script.text == "°") script.script = Script::Normal;
        return script;
    }

    void parseScripts(std::string_view& formula) {
        Span first = takeScript(formula);
        if (!spans_.empty() && spans_.back().piece == Piece::Tall && first.piece == Piece::Text &&
            first.script != Script::Normal)
            first.piece = Piece::Tall;
        if (last_ != Atom::Sum || formula.size() < 2 || formula[0] != (first.script == Script::Sub ? '^' : '_'))
            return spans_.push_back(first);
        const Span second = takeScript(formula);
        mark(Piece::Limits);
        spans_.push_back(first.script == Script::Super ? first : second);
        mark(Piece::Under);
        spans_.push_back(first.script == Script::Super ? second : first);
        mark(Piece::End);
    }

    enum class Side { Left, Right };

    /// A pair grows if it holds a fraction. A full stop stands for none.
    void parseBracket(Side side, std::string_view bracket) {
        const std::size_t before = spans_.size();
        if (bracket.starts_with('\\')) {
            const auto symbol = symbols().find(bracket.substr(1));
            symbol != symbols().end() ? add(symbol->second) : mark(Piece::Unknown, bracket);
        } else if (bracket != "." && !bracket.empty()) {
            parseSign(bracket);
        }
        const bool shown = spans_.size() > before && spans_.back().piece == Piece::Text;
        const Bracket own{spans_.size(), shown};
        if (side == Side::Left) return open_.push_back(own);
        if (open_.empty()) return;
        const Bracket left = open_.back();
        open_.pop_back();
        if (std::ranges::count(std::span(spans_).subspan(left.end), Piece::Fraction, &Span::piece) == 0) return;
        for (const Bracket& each : {left, own}) {
            if (each.shown) spans_[each.end - 1].piece = Piece::Tall;
        }
    }

    void parseCommand(std::string_view command, std::string_view& rest) {
        static const std::map<std::string_view, std::string_view> accents{
            {"hat", "^"}, {"widehat", "^"}, {"vec", "→"}, {"tilde", "~"}};
        const std::string_view name = command.substr(1);
        const auto is = [&](std::string_view names) { return std::ranges::count(split(names, ' '), name) > 0; };
        const auto argument = [&] {
            return takeArgument(rest = rest.substr(std::min(rest.find_first_not_of(' '), rest.size())));
        };
        const auto enclose = [&](Piece piece, std::string_view sign) {
            if (last_ == Atom::Function) apart_ = true;
            begin(Atom::Operand);
            mark(piece, sign);
            inner(argument(), bold_, spans_);
        };
        if (const auto symbol = symbols().find(name); symbol != symbols().end()) {
            add(symbol->second);
            if (isAsciiLetter(name[0]) && rest.starts_with(' ') && last_ == Atom::Function) rest.remove_prefix(1);
        } else if (is("frac dfrac tfrac")) {
            enclose(Piece::Fraction, "");
            mark(Piece::Under);
            inner(argument(), bold_, spans_);
            mark(Piece::End);
        } else if (is("sqrt bar overline") || accents.contains(name)) {
            accents.contains(name) ? enclose(Piece::Accent, accents.at(name))
                                   : enclose(Piece::Overline, name == "sqrt" ? "√" : "");
            mark(Piece::End);
        } else if (is("text textrm operatorname")) {
            add({argument()});
        } else if (is("mathbf boldsymbol bm mathrm mathit mathsf mathcal")) {
            addGroup(argument(), bold_ || is("mathbf boldsymbol bm"));
        } else if (is("left right")) {
            parseBracket(name == "left" ? Side::Left : Side::Right, argument());
        } else if (!is("big Big displaystyle limits")) {
            begin(Atom::Operand);
            mark(Piece::Unknown, command);
        }
    }

    struct Bracket {
        std::size_t end = 0;  ///< How many spans there were after it.
        bool shown = false;
    };

    bool latex_;
    FormulaPlace place_;
    bool bold_;
    int depth_;
    std::vector<Span>& spans_;
    std::vector<Bracket> open_;
    Atom last_ = Atom::None;
    bool apart_ = false;  ///< A blank was typed since the last atom.
};

}  // namespace

void parseFormula(std::string_view formula, FormulaPlace place, bool bold, std::vector<Span>& spans) {
    const bool latex = place == FormulaPlace::Displayed || formula.find('\\') != std::string_view::npos;
    FormulaParser(latex, place, bold, spans).parse(formula);
}

}  // namespace shadelab
