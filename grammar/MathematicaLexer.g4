// The tokens of Mathematica's input syntax.
//
// The lexer sees characters, not their spellings: readers/text.py has turned \[Rule] and \:03b1 into
// Unicode, and joined lines that end in a backslash. An operator's token is named after the head it builds.
lexer grammar MathematicaLexer;

// Supplied by readers/tokens.py.
tokens {
    OMITTED,  // the operand left out of `f[a, ]` or `;; b`
    TRAILING, // follows a `;` that no operand follows, so that `a; // f` is f[a;]
    UNIT      // a stretch of plain arithmetic, already read
}

@members {
after_operand = False

def before(self, characters):
    return self._input.LA(1) in map(ord, characters)
}

NUMBER  : (DECIMAL | DIGITS '^^' BASE_DIGITS) MARK? ('*^' [+\-]? DIGITS)? ;
NAME    : SYMBOL ;
STRING  : QUOTED | '“' ~["”\n]* '”' ;
BLANK   : SYMBOL? ('_' '_'? '_'? SYMBOL? | '_' POINT) ;
SLOT    : '#' (DIGITS | WORD | QUOTED)? | '##' DIGITS? ;
OUT     : '%'+ | '%' DIGITS ;
EXPONENT: [⁺⁻]? [⁰¹²³⁴⁵⁶⁷⁸⁹]+ ;

Get        : '<<' FILE ;
Put        : '>>' FILE ;
PutAppend  : '>>>' FILE ;
MessageName: '::' (WORD | QUOTED) ;
Information: '?' {not self.after_operand}? '?'? ' '* (LETTER | [0-9`*])+ ;

OPEN_PARENTHESIS : '(' ;
CLOSE_PARENTHESIS: ')' ;
OPEN_BRACKET     : '[' ;
CLOSE_BRACKET    : ']' ;
OPEN_LIST        : '{' ;
CLOSE_LIST       : '}' ;
OPEN_PART        : '〚' | '⟦' ;
CLOSE_PART       : '〛' | '⟧' ;
OPEN_ASSOCIATION : '<|' | '\uF113' ;
CLOSE_ASSOCIATION: '|>' | '\uF114' ;
COMMA            : [,\uF765] ;

PatternTest           : '?' ;
Increment             : '++' ;
Decrement             : '--' ;
Composition           : '@*' ;
RightComposition      : '/*' ;
PREFIX                : [@\uF76D] ;
INFIX                 : '~' ;
Map                   : '/@' ;
MapAll                : '//@' ;
Apply                 : '@@' ;
MapApply              : '@@@' ;
BANG                  : '!' ;
Factorial2            : '!!' ;
Conjugate             : '\uF3C8' ;
Transpose             : '\uF3C7' ;
Derivative            : ['′]+ ;
StringJoin            : '<>' ;
Power                 : '^' | 'ˆ' ;
Sqrt                  : '√' ;
SmallCircle           : '∘' ;
CircleDot             : '⊙' ;
NonCommutativeMultiply: '**' ;
Cross                 : '\uF4A0' ;
Dot                   : '.' ;
Divide                : [/÷∕⁄] ;
Diamond               : '⋄' ;
Wedge                 : '⋀' ;
Vee                   : '⋁' ;
CircleTimes           : '⊗' ;
CenterDot             : '·' ;
Times                 : [*×∗⋅\u2062] ;
Star                  : '⋆' ;
CirclePlus            : '⊕' ;
CircleMinus           : '⊖' ;
Plus                  : '+' ;
Minus                 : [\-−\u2010-\u2013] ;
PlusMinus             : '±' ;
MinusPlus             : '∓' ;
Intersection          : '⋂' ;
Union                 : '⋃' ;
Span                  : ';;' ;
Equal                 : '==' | [⩵\uF431\uF7D9] ;
Unequal               : '!=' | '≠' ;
Less                  : '<' ;
LessEqual             : '<=' | [≤⩽] ;
Greater               : '>' ;
GreaterEqual          : '>=' | [≥⩾] ;
SameQ                 : '===' ;
UnsameQ               : '=!=' ;
Element               : '∈' ;
NotElement            : '∉' ;
Not                   : '¬' ;
And                   : '&&' | '∧' ;
Xor                   : '⊻' ;
Or                    : '||' | '∨' ;
Equivalent            : '⧦' ;
Implies               : [⇒\uF523] ;
Repeated              : '..' ;
RepeatedNull          : '...' ;
Alternatives          : '|' ;
COLON                 : ':' ;
StringExpression      : '~~' ;
Condition             : '/;' ;
TwoWayRule            : '<->' | '\uF120' ;
Rule                  : '->' | '−>' | [→\uF522] ;
RuleDelayed           : ':>' | [⧴\uF51F] ;
ReplaceAll            : '/.' {not self.before("0123456789")}? ;
ReplaceRepeated       : '//.' ;
AddTo                 : '+=' ;
SubtractFrom          : '-=' ;
TimesBy               : '*=' ;
DivideBy              : '/=' ;
Function              : '&' ;
POSTFIX               : '//' ;
MAPS_TO               : '|->' | [↦\uF4A1] ;
Set                   : '=' ;
SetDelayed            : ':=' ;
UpSet                 : '^=' ;
UpSetDelayed          : '^:=' ;
TAG                   : '/:' ;
CompoundExpression    : ';' ;

NEWLINE     : [\n\u0085\u2028\u2029\uF3A3] ;
SPACE       : [\p{Zs}\t\f\u000B\u001A\u200B-\u200F\u2060\uF360\uF380-\uF383\uFEFF]+ -> skip ;
SHEBANG     : '#!' {self._tokenStartCharIndex == 0}? ' '? '/' [a-z] ~'\n'* -> skip ;
OPEN_COMMENT: '(*' -> pushMode(COMMENT) ;
UNKNOWN     : . ;

fragment DIGITS     : [0-9]+ ;
fragment POINT      : '.' {not self.before(".")}? ;  // `1..` is Repeated[1]
fragment DECIMAL    : DIGITS (POINT DIGITS?)? | '.' DIGITS ;
fragment BASE_DIGITS: [0-9a-zA-Z]+ (POINT [0-9a-zA-Z]*)? | '.' [0-9a-zA-Z]+ ;
fragment MARK       : '`' | '`' '`'? [+\-]? DECIMAL ;
fragment LETTER     : [a-zA-Z$µ°∞∅†À-ÖØ-öø-ɏΆΈ-ϵϷ-ҁḀ-ỿ]   // Latin, Greek and Cyrillic
                    | [ℂ-ⅉ\uFB00-\uFB06\u{1D400}-\u{1D6C0}\u{1D6E2}-\u{1D714}]  // typeset letters
                    | [\u3041-\u30FF\u4E00-\u9FFF\uAC00-\uD7A3]                // East Asian scripts
                    | [\uF6B2-\uF6FF\uF74D-\uF74F\uF770-\uF7BD\uF800-\uF833] ; // Mathematica's own
fragment WORD       : LETTER (LETTER | [0-9])* ;
fragment SYMBOL     : '`'? WORD ('`' WORD)* ;
fragment QUOTED     : '"' (~["\\] | '\\' .)* '"' ;
fragment FILE       : [ \t]* (QUOTED | (LETTER | [0-9`/\\.!_:*~?\-])+) ;

mode COMMENT;

INNER_COMMENT: '(*' -> pushMode(COMMENT), skip ;
CLOSE_COMMENT: '*)' -> popMode, skip ;
COMMENT_TEXT : (~[(*]+ | .) -> skip ;
