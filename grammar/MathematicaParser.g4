// Mathematica's input syntax.
//
// readers/tokens.py applies the rules that depend on the token before: it writes out the Times of `2 x` and
// each OMITTED operand, and ends the input at a NEWLINE where no bracket is open and no operator trails.
parser grammar MathematicaParser;

options { tokenVocab = MathematicaLexer; }

statement: expression? EOF ;

// From the tightest operator to the loosest. The links of a Chain make one call: a + b + c, a < b <= c.
expression
    : token=(UNIT | NUMBER | NAME | STRING | BLANK | SLOT | OUT | OMITTED | Get | Information)  # Atom
    | OPEN_PARENTHESIS expression CLOSE_PARENTHESIS                                     # Group
    | OPEN_LIST arguments CLOSE_LIST                                                    # List
    | OPEN_ASSOCIATION arguments CLOSE_ASSOCIATION                                      # Association
    | expression op=MessageName                                                         # Postfix
    | expression op=PatternTest expression                                              # Binary
    | expression OPEN_BRACKET arguments CLOSE_BRACKET                                   # Call
    | expression OPEN_BRACKET OPEN_BRACKET arguments CLOSE_BRACKET CLOSE_BRACKET        # Part
    | expression OPEN_PART arguments CLOSE_PART                                         # Part
    | expression op=(Increment | Decrement)                                             # Postfix
    | op=(Increment | Decrement) expression                                             # Prefix
    | expression op=Composition expression                                              # Chain
    | expression op=RightComposition expression                                         # Chain
    | <assoc=right> expression op=PREFIX expression                                     # Binary
    | expression op=INFIX expression                                                    # Chain
    | <assoc=right> expression op=(Map | MapAll | Apply | MapApply) expression          # Binary
    | expression op=(BANG | Factorial2)                                                 # Postfix
    | expression op=(Conjugate | Transpose | Derivative)                                # Postfix
    | expression op=StringJoin expression                                               # Chain
    | expression op=EXPONENT                                                            # Postfix
    | <assoc=right> expression op=Power expression                                      # Binary
    | op=Sqrt expression                                                                # Prefix
    | expression op=SmallCircle expression                                              # Chain
    | expression op=CircleDot expression                                                # Chain
    | expression op=NonCommutativeMultiply expression                                   # Chain
    | expression op=Cross expression                                                    # Chain
    | expression op=Dot expression                                                      # Chain
    | op=(Plus | Minus | PlusMinus | MinusPlus) expression                              # Prefix
    | expression op=Divide expression                                                   # Chain
    | expression op=Diamond expression                                                  # Chain
    | expression op=Wedge expression                                                    # Chain
    | expression op=Vee expression                                                      # Chain
    | expression op=CircleTimes expression                                              # Chain
    | expression op=CenterDot expression                                                # Chain
    | expression op=Times expression                                                    # Chain
    | expression op=Star expression                                                     # Chain
    | expression op=CircleMinus expression                                              # Binary
    | expression op=CirclePlus expression                                               # Chain
    | expression op=(Plus | Minus) expression                                           # Chain
    | expression op=(PlusMinus | MinusPlus) expression                                  # Binary
    | expression op=Intersection expression                                             # Chain
    | expression op=Union expression                                                    # Chain
    | expression op=Span expression                                                     # Chain
    | expression op=(Equal | Unequal | Less | LessEqual | Greater | GreaterEqual) expression  # Chain
    | expression op=SameQ expression                                                    # Chain
    | expression op=UnsameQ expression                                                  # Chain
    | expression op=(Element | NotElement) expression                                   # Binary
    | op=(BANG | Factorial2 | Not) expression                                           # Prefix
    | expression op=And expression                                                      # Chain
    | expression op=Xor expression                                                      # Chain
    | expression op=Or expression                                                       # Chain
    | expression op=Equivalent expression                                               # Chain
    | <assoc=right> expression op=Implies expression                                    # Binary
    | expression op=(Repeated | RepeatedNull)                                           # Postfix
    | expression op=Alternatives expression                                             # Chain
    | expression op=COLON expression                                                    # Binary
    | expression op=StringExpression expression                                         # Chain
    | expression op=Condition expression                                                # Binary
    | <assoc=right> expression op=TwoWayRule expression                                 # Binary
    | <assoc=right> expression op=(Rule | RuleDelayed) expression                       # Binary
    | expression op=(ReplaceAll | ReplaceRepeated) expression                           # Binary
    | <assoc=right> expression op=(AddTo | SubtractFrom | TimesBy | DivideBy) expression  # Binary
    | expression op=Function                                                            # Postfix
    | expression op=POSTFIX expression                                                  # Binary
    | expression op=Set Dot                                                             # Postfix
    | <assoc=right> expression op=(Set | SetDelayed | UpSet | UpSetDelayed | TAG | MAPS_TO) expression  # Binary
    | expression op=(Put | PutAppend)                                                   # Postfix
    | expression op=CompoundExpression expression                                       # Chain
    | expression op=CompoundExpression TRAILING                                         # Trailing
    ;

arguments: (items+=expression (COMMA items+=expression)*)? ;
