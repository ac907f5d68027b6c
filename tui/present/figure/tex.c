#include "tui/present/figure/tex.h"

#include "engine/base/unicode.h"

#include <string.h>

/* The Latin letters, but for those that the basic fonts have no accent or shape for. */
static bool is_composable(uint32_t character)
{
    if ((character >= 0xc0 && character < 0x180) || (character >= 0x218 && character < 0x21c))
        return utf8_index("×÷ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ", character) < 0;
    return utf8_index("–—‘’“”¡¿", character) >= 0;
}

/* The plain letter under an ogonek, or 0. */
static char under_ogonek(uint32_t character)
{
    int index = utf8_index("ĄąĘęĮįŲų", character);
    return (char)(index < 0 ? 0 : "AaEeIiUu"[index]);
}

/* Each character is followed by its formula and a semicolon. */
static const char FORMULAS[] =
    "Ω\\Omega;Γ\\Gamma;Δ\\Delta;Θ\\Theta;Λ\\Lambda;Π\\Pi;Σ\\Sigma;Φ\\Phi;Ψ\\Psi;α\\alpha;"
    "β\\beta;γ\\gamma;δ\\delta;ε\\varepsilon;ζ\\zeta;η\\eta;θ\\theta;ι\\iota;κ\\kappa;"
    "λ\\lambda;μ\\mu;µ\\mu;ν\\nu;ξ\\xi;π\\pi;ρ\\rho;σ\\sigma;τ\\tau;υ\\upsilon;φ\\varphi;"
    "χ\\chi;ψ\\psi;ω\\omega;×\\times;→\\rightarrow;↑\\uparrow;↓\\downarrow;…\\ldots;₀_0;"
    "₁_1;₂_2;₃_3;₄_4;₅_5;₆_6;₇_7;₈_8;₉_9;Ξ\\Xi;Υ\\Upsilon;ς\\varsigma;οo;Α\\mathsf A;"
    "Β\\mathsf B;Ε\\mathsf E;Ζ\\mathsf Z;Η\\mathsf H;Ι\\mathsf I;Κ\\mathsf K;Μ\\mathsf M;"
    "Ν\\mathsf N;Ο\\mathsf O;Ρ\\mathsf P;Τ\\mathsf T;Χ\\mathsf X;ά\\acute\\alpha;"
    "έ\\acute\\varepsilon;ή\\acute\\eta;ί\\acute\\iota;ό\\acute o;ύ\\acute\\upsilon;"
    "ώ\\acute\\omega;÷\\div;«\\ll;»\\gg;";

static const char *formula_for(uint32_t character)
{
    for (const char *entry = FORMULAS; *entry; entry = strchr(entry, ';') + 1)
        if (utf8_next(&entry) == character)
            return entry;
    return NULL;
}

bool tex_has(uint32_t character)
{
    return character < 0x80 || is_composable(character) || under_ogonek(character) ||
           formula_for(character);
}

/* `bytes` are the character's own. */
static void write_beyond_ascii(FILE *out, uint32_t code, const char *bytes, int length)
{
    const char *formula = formula_for(code);
    if (is_composable(code))
        fprintf(out, "%.*s", length, bytes);
    else if (under_ogonek(code)) /* a mirrored cedilla */
        fprintf(out, "%c\\llap{\\reflectbox{\\char24}\\kern-.08em}", under_ogonek(code));
    else if (is_direction_control(code))
        fputc('?', out);
    else if (formula)
        fprintf(out, "$%.*s$", (int)strcspn(formula, ";"), formula);
    else
        fprintf(out, "\\lockstepchar{%.*s}{%04X}", length, bytes, code);
}

void tex_write(FILE *out, const char *text)
{
    while (*text) {
        const char *start = text;
        uint32_t code = utf8_next(&text);
        if (code >= 0x80)
            write_beyond_ascii(out, code, start, (int)(text - start));
        else if (strchr("&%#", (int)code))
            fprintf(out, "\\%c", (int)code);
        else if (strchr("$_<>|\\{}~^\"`", (int)code)) /* only the typewriter font has them all */
            fprintf(out, "{\\ttfamily\\mdseries\\char%u}", code);
        else if (strchr("-'", (int)code) && *text == *start) /* no ligature */
            fprintf(out, "%c{}", (int)code);
        else
            fputc((int)code, out);
    }
}
