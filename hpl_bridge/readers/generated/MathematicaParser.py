# Generated from MathematicaParser.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,115,234,2,0,7,0,2,1,7,1,2,2,7,2,1,0,3,0,8,8,0,1,0,1,0,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,3,1,34,8,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,219,
        8,1,10,1,12,1,222,9,1,1,2,1,2,1,2,5,2,227,8,2,10,2,12,2,230,9,2,
        3,2,232,8,2,1,2,0,1,2,3,0,2,4,0,17,4,0,1,1,3,9,11,11,15,15,1,0,28,
        29,1,0,61,64,2,0,38,39,78,78,1,0,34,37,1,0,61,62,1,0,63,64,1,0,68,
        73,1,0,76,77,1,0,91,92,1,0,93,94,1,0,95,98,1,0,101,106,1,0,38,39,
        1,0,40,42,1,0,84,85,1,0,12,13,301,0,7,1,0,0,0,2,33,1,0,0,0,4,231,
        1,0,0,0,6,8,3,2,1,0,7,6,1,0,0,0,7,8,1,0,0,0,8,9,1,0,0,0,9,10,5,0,
        0,1,10,1,1,0,0,0,11,12,6,1,-1,0,12,34,7,0,0,0,13,14,5,16,0,0,14,
        15,3,2,1,0,15,16,5,17,0,0,16,34,1,0,0,0,17,18,5,20,0,0,18,19,3,4,
        2,0,19,20,5,21,0,0,20,34,1,0,0,0,21,22,5,24,0,0,22,23,3,4,2,0,23,
        24,5,25,0,0,24,34,1,0,0,0,25,26,7,1,0,0,26,34,3,2,1,59,27,28,5,45,
        0,0,28,34,3,2,1,48,29,30,7,2,0,0,30,34,3,2,1,42,31,32,7,3,0,0,32,
        34,3,2,1,22,33,11,1,0,0,0,33,13,1,0,0,0,33,17,1,0,0,0,33,21,1,0,
        0,0,33,25,1,0,0,0,33,27,1,0,0,0,33,29,1,0,0,0,33,31,1,0,0,0,34,220,
        1,0,0,0,35,36,10,64,0,0,36,37,5,27,0,0,37,219,3,2,1,65,38,39,10,
        58,0,0,39,40,5,30,0,0,40,219,3,2,1,59,41,42,10,57,0,0,42,43,5,31,
        0,0,43,219,3,2,1,58,44,45,10,56,0,0,45,46,5,32,0,0,46,219,3,2,1,
        56,47,48,10,55,0,0,48,49,5,33,0,0,49,219,3,2,1,56,50,51,10,54,0,
        0,51,52,7,4,0,0,52,219,3,2,1,54,53,54,10,51,0,0,54,55,5,43,0,0,55,
        219,3,2,1,52,56,57,10,49,0,0,57,58,5,44,0,0,58,219,3,2,1,49,59,60,
        10,47,0,0,60,61,5,46,0,0,61,219,3,2,1,48,62,63,10,46,0,0,63,64,5,
        47,0,0,64,219,3,2,1,47,65,66,10,45,0,0,66,67,5,48,0,0,67,219,3,2,
        1,46,68,69,10,44,0,0,69,70,5,49,0,0,70,219,3,2,1,45,71,72,10,43,
        0,0,72,73,5,50,0,0,73,219,3,2,1,44,74,75,10,41,0,0,75,76,5,51,0,
        0,76,219,3,2,1,42,77,78,10,40,0,0,78,79,5,52,0,0,79,219,3,2,1,41,
        80,81,10,39,0,0,81,82,5,53,0,0,82,219,3,2,1,40,83,84,10,38,0,0,84,
        85,5,54,0,0,85,219,3,2,1,39,86,87,10,37,0,0,87,88,5,55,0,0,88,219,
        3,2,1,38,89,90,10,36,0,0,90,91,5,56,0,0,91,219,3,2,1,37,92,93,10,
        35,0,0,93,94,5,57,0,0,94,219,3,2,1,36,95,96,10,34,0,0,96,97,5,58,
        0,0,97,219,3,2,1,35,98,99,10,33,0,0,99,100,5,60,0,0,100,219,3,2,
        1,34,101,102,10,32,0,0,102,103,5,59,0,0,103,219,3,2,1,33,104,105,
        10,31,0,0,105,106,7,5,0,0,106,219,3,2,1,32,107,108,10,30,0,0,108,
        109,7,6,0,0,109,219,3,2,1,31,110,111,10,29,0,0,111,112,5,65,0,0,
        112,219,3,2,1,30,113,114,10,28,0,0,114,115,5,66,0,0,115,219,3,2,
        1,29,116,117,10,27,0,0,117,118,5,67,0,0,118,219,3,2,1,28,119,120,
        10,26,0,0,120,121,7,7,0,0,121,219,3,2,1,27,122,123,10,25,0,0,123,
        124,5,74,0,0,124,219,3,2,1,26,125,126,10,24,0,0,126,127,5,75,0,0,
        127,219,3,2,1,25,128,129,10,23,0,0,129,130,7,8,0,0,130,219,3,2,1,
        24,131,132,10,21,0,0,132,133,5,79,0,0,133,219,3,2,1,22,134,135,10,
        20,0,0,135,136,5,80,0,0,136,219,3,2,1,21,137,138,10,19,0,0,138,139,
        5,81,0,0,139,219,3,2,1,20,140,141,10,18,0,0,141,142,5,82,0,0,142,
        219,3,2,1,19,143,144,10,17,0,0,144,145,5,83,0,0,145,219,3,2,1,17,
        146,147,10,15,0,0,147,148,5,86,0,0,148,219,3,2,1,16,149,150,10,14,
        0,0,150,151,5,87,0,0,151,219,3,2,1,15,152,153,10,13,0,0,153,154,
        5,88,0,0,154,219,3,2,1,14,155,156,10,12,0,0,156,157,5,89,0,0,157,
        219,3,2,1,13,158,159,10,11,0,0,159,160,5,90,0,0,160,219,3,2,1,11,
        161,162,10,10,0,0,162,163,7,9,0,0,163,219,3,2,1,10,164,165,10,9,
        0,0,165,166,7,10,0,0,166,219,3,2,1,10,167,168,10,8,0,0,168,169,7,
        11,0,0,169,219,3,2,1,8,170,171,10,6,0,0,171,172,5,100,0,0,172,219,
        3,2,1,7,173,174,10,4,0,0,174,175,7,12,0,0,175,219,3,2,1,4,176,177,
        10,2,0,0,177,178,5,107,0,0,178,219,3,2,1,3,179,180,10,65,0,0,180,
        219,5,14,0,0,181,182,10,63,0,0,182,183,5,18,0,0,183,184,3,4,2,0,
        184,185,5,19,0,0,185,219,1,0,0,0,186,187,10,62,0,0,187,188,5,18,
        0,0,188,189,5,18,0,0,189,190,3,4,2,0,190,191,5,19,0,0,191,192,5,
        19,0,0,192,219,1,0,0,0,193,194,10,61,0,0,194,195,5,22,0,0,195,196,
        3,4,2,0,196,197,5,23,0,0,197,219,1,0,0,0,198,199,10,60,0,0,199,219,
        7,1,0,0,200,201,10,53,0,0,201,219,7,13,0,0,202,203,10,52,0,0,203,
        219,7,14,0,0,204,205,10,50,0,0,205,219,5,10,0,0,206,207,10,16,0,
        0,207,219,7,15,0,0,208,209,10,7,0,0,209,219,5,99,0,0,210,211,10,
        5,0,0,211,212,5,102,0,0,212,219,5,50,0,0,213,214,10,3,0,0,214,219,
        7,16,0,0,215,216,10,1,0,0,216,217,5,107,0,0,217,219,5,2,0,0,218,
        35,1,0,0,0,218,38,1,0,0,0,218,41,1,0,0,0,218,44,1,0,0,0,218,47,1,
        0,0,0,218,50,1,0,0,0,218,53,1,0,0,0,218,56,1,0,0,0,218,59,1,0,0,
        0,218,62,1,0,0,0,218,65,1,0,0,0,218,68,1,0,0,0,218,71,1,0,0,0,218,
        74,1,0,0,0,218,77,1,0,0,0,218,80,1,0,0,0,218,83,1,0,0,0,218,86,1,
        0,0,0,218,89,1,0,0,0,218,92,1,0,0,0,218,95,1,0,0,0,218,98,1,0,0,
        0,218,101,1,0,0,0,218,104,1,0,0,0,218,107,1,0,0,0,218,110,1,0,0,
        0,218,113,1,0,0,0,218,116,1,0,0,0,218,119,1,0,0,0,218,122,1,0,0,
        0,218,125,1,0,0,0,218,128,1,0,0,0,218,131,1,0,0,0,218,134,1,0,0,
        0,218,137,1,0,0,0,218,140,1,0,0,0,218,143,1,0,0,0,218,146,1,0,0,
        0,218,149,1,0,0,0,218,152,1,0,0,0,218,155,1,0,0,0,218,158,1,0,0,
        0,218,161,1,0,0,0,218,164,1,0,0,0,218,167,1,0,0,0,218,170,1,0,0,
        0,218,173,1,0,0,0,218,176,1,0,0,0,218,179,1,0,0,0,218,181,1,0,0,
        0,218,186,1,0,0,0,218,193,1,0,0,0,218,198,1,0,0,0,218,200,1,0,0,
        0,218,202,1,0,0,0,218,204,1,0,0,0,218,206,1,0,0,0,218,208,1,0,0,
        0,218,210,1,0,0,0,218,213,1,0,0,0,218,215,1,0,0,0,219,222,1,0,0,
        0,220,218,1,0,0,0,220,221,1,0,0,0,221,3,1,0,0,0,222,220,1,0,0,0,
        223,228,3,2,1,0,224,225,5,26,0,0,225,227,3,2,1,0,226,224,1,0,0,0,
        227,230,1,0,0,0,228,226,1,0,0,0,228,229,1,0,0,0,229,232,1,0,0,0,
        230,228,1,0,0,0,231,223,1,0,0,0,231,232,1,0,0,0,232,5,1,0,0,0,6,
        7,33,218,220,228,231
    ]

class MathematicaParser ( Parser ):

    grammarFileName = "MathematicaParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'('", "')'", "'['", "']'", "'{'", "'}'", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'?'", "'++'", "'--'", "'@*'", "'/*'", "<INVALID>", 
                     "'~'", "'/@'", "'//@'", "'@@'", "'@@@'", "'!'", "'!!'", 
                     "'\\uF3C8'", "'\\uF3C7'", "<INVALID>", "'<>'", "<INVALID>", 
                     "'\\u221A'", "'\\u2218'", "'\\u2299'", "'**'", "'\\uF4A0'", 
                     "'.'", "<INVALID>", "'\\u22C4'", "'\\u22C0'", "'\\u22C1'", 
                     "'\\u2297'", "'\\u00B7'", "<INVALID>", "'\\u22C6'", 
                     "'\\u2295'", "'\\u2296'", "'+'", "<INVALID>", "'\\u00B1'", 
                     "'\\u2213'", "'\\u22C2'", "'\\u22C3'", "';;'", "<INVALID>", 
                     "<INVALID>", "'<'", "<INVALID>", "'>'", "<INVALID>", 
                     "'==='", "'=!='", "'\\u2208'", "'\\u2209'", "'\\u00AC'", 
                     "<INVALID>", "'\\u22BB'", "<INVALID>", "'\\u29E6'", 
                     "<INVALID>", "'..'", "'...'", "'|'", "':'", "'~~'", 
                     "'/;'", "<INVALID>", "<INVALID>", "<INVALID>", "'/.'", 
                     "'//.'", "'+='", "'-='", "'*='", "'/='", "'&'", "'//'", 
                     "<INVALID>", "'='", "':='", "'^='", "'^:='", "'/:'", 
                     "';'", "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "'*)'" ]

    symbolicNames = [ "<INVALID>", "OMITTED", "TRAILING", "UNIT", "NUMBER", 
                      "NAME", "STRING", "BLANK", "SLOT", "OUT", "EXPONENT", 
                      "Get", "Put", "PutAppend", "MessageName", "Information", 
                      "OPEN_PARENTHESIS", "CLOSE_PARENTHESIS", "OPEN_BRACKET", 
                      "CLOSE_BRACKET", "OPEN_LIST", "CLOSE_LIST", "OPEN_PART", 
                      "CLOSE_PART", "OPEN_ASSOCIATION", "CLOSE_ASSOCIATION", 
                      "COMMA", "PatternTest", "Increment", "Decrement", 
                      "Composition", "RightComposition", "PREFIX", "INFIX", 
                      "Map", "MapAll", "Apply", "MapApply", "BANG", "Factorial2", 
                      "Conjugate", "Transpose", "Derivative", "StringJoin", 
                      "Power", "Sqrt", "SmallCircle", "CircleDot", "NonCommutativeMultiply", 
                      "Cross", "Dot", "Divide", "Diamond", "Wedge", "Vee", 
                      "CircleTimes", "CenterDot", "Times", "Star", "CirclePlus", 
                      "CircleMinus", "Plus", "Minus", "PlusMinus", "MinusPlus", 
                      "Intersection", "Union", "Span", "Equal", "Unequal", 
                      "Less", "LessEqual", "Greater", "GreaterEqual", "SameQ", 
                      "UnsameQ", "Element", "NotElement", "Not", "And", 
                      "Xor", "Or", "Equivalent", "Implies", "Repeated", 
                      "RepeatedNull", "Alternatives", "COLON", "StringExpression", 
                      "Condition", "TwoWayRule", "Rule", "RuleDelayed", 
                      "ReplaceAll", "ReplaceRepeated", "AddTo", "SubtractFrom", 
                      "TimesBy", "DivideBy", "Function", "POSTFIX", "MAPS_TO", 
                      "Set", "SetDelayed", "UpSet", "UpSetDelayed", "TAG", 
                      "CompoundExpression", "NEWLINE", "SPACE", "SHEBANG", 
                      "OPEN_COMMENT", "UNKNOWN", "INNER_COMMENT", "CLOSE_COMMENT", 
                      "COMMENT_TEXT" ]

    RULE_statement = 0
    RULE_expression = 1
    RULE_arguments = 2

    ruleNames =  [ "statement", "expression", "arguments" ]

    EOF = Token.EOF
    OMITTED=1
    TRAILING=2
    UNIT=3
    NUMBER=4
    NAME=5
    STRING=6
    BLANK=7
    SLOT=8
    OUT=9
    EXPONENT=10
    Get=11
    Put=12
    PutAppend=13
    MessageName=14
    Information=15
    OPEN_PARENTHESIS=16
    CLOSE_PARENTHESIS=17
    OPEN_BRACKET=18
    CLOSE_BRACKET=19
    OPEN_LIST=20
    CLOSE_LIST=21
    OPEN_PART=22
    CLOSE_PART=23
    OPEN_ASSOCIATION=24
    CLOSE_ASSOCIATION=25
    COMMA=26
    PatternTest=27
    Increment=28
    Decrement=29
    Composition=30
    RightComposition=31
    PREFIX=32
    INFIX=33
    Map=34
    MapAll=35
    Apply=36
    MapApply=37
    BANG=38
    Factorial2=39
    Conjugate=40
    Transpose=41
    Derivative=42
    StringJoin=43
    Power=44
    Sqrt=45
    SmallCircle=46
    CircleDot=47
    NonCommutativeMultiply=48
    Cross=49
    Dot=50
    Divide=51
    Diamond=52
    Wedge=53
    Vee=54
    CircleTimes=55
    CenterDot=56
    Times=57
    Star=58
    CirclePlus=59
    CircleMinus=60
    Plus=61
    Minus=62
    PlusMinus=63
    MinusPlus=64
    Intersection=65
    Union=66
    Span=67
    Equal=68
    Unequal=69
    Less=70
    LessEqual=71
    Greater=72
    GreaterEqual=73
    SameQ=74
    UnsameQ=75
    Element=76
    NotElement=77
    Not=78
    And=79
    Xor=80
    Or=81
    Equivalent=82
    Implies=83
    Repeated=84
    RepeatedNull=85
    Alternatives=86
    COLON=87
    StringExpression=88
    Condition=89
    TwoWayRule=90
    Rule=91
    RuleDelayed=92
    ReplaceAll=93
    ReplaceRepeated=94
    AddTo=95
    SubtractFrom=96
    TimesBy=97
    DivideBy=98
    Function=99
    POSTFIX=100
    MAPS_TO=101
    Set=102
    SetDelayed=103
    UpSet=104
    UpSetDelayed=105
    TAG=106
    CompoundExpression=107
    NEWLINE=108
    SPACE=109
    SHEBANG=110
    OPEN_COMMENT=111
    UNKNOWN=112
    INNER_COMMENT=113
    CLOSE_COMMENT=114
    COMMENT_TEXT=115

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(MathematicaParser.EOF, 0)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)


        def getRuleIndex(self):
            return MathematicaParser.RULE_statement




    def statement(self):

        localctx = MathematicaParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 7
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & -2305806999384650758) != 0) or _la==64 or _la==78:
                self.state = 6
                self.expression(0)


            self.state = 9
            self.match(MathematicaParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return MathematicaParser.RULE_expression

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class GroupContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def OPEN_PARENTHESIS(self):
            return self.getToken(MathematicaParser.OPEN_PARENTHESIS, 0)
        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def CLOSE_PARENTHESIS(self):
            return self.getToken(MathematicaParser.CLOSE_PARENTHESIS, 0)


    class ChainContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MathematicaParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MathematicaParser.ExpressionContext,i)

        def Composition(self):
            return self.getToken(MathematicaParser.Composition, 0)
        def RightComposition(self):
            return self.getToken(MathematicaParser.RightComposition, 0)
        def INFIX(self):
            return self.getToken(MathematicaParser.INFIX, 0)
        def StringJoin(self):
            return self.getToken(MathematicaParser.StringJoin, 0)
        def SmallCircle(self):
            return self.getToken(MathematicaParser.SmallCircle, 0)
        def CircleDot(self):
            return self.getToken(MathematicaParser.CircleDot, 0)
        def NonCommutativeMultiply(self):
            return self.getToken(MathematicaParser.NonCommutativeMultiply, 0)
        def Cross(self):
            return self.getToken(MathematicaParser.Cross, 0)
        def Dot(self):
            return self.getToken(MathematicaParser.Dot, 0)
        def Divide(self):
            return self.getToken(MathematicaParser.Divide, 0)
        def Diamond(self):
            return self.getToken(MathematicaParser.Diamond, 0)
        def Wedge(self):
            return self.getToken(MathematicaParser.Wedge, 0)
        def Vee(self):
            return self.getToken(MathematicaParser.Vee, 0)
        def CircleTimes(self):
            return self.getToken(MathematicaParser.CircleTimes, 0)
        def CenterDot(self):
            return self.getToken(MathematicaParser.CenterDot, 0)
        def Times(self):
            return self.getToken(MathematicaParser.Times, 0)
        def Star(self):
            return self.getToken(MathematicaParser.Star, 0)
        def CirclePlus(self):
            return self.getToken(MathematicaParser.CirclePlus, 0)
        def Plus(self):
            return self.getToken(MathematicaParser.Plus, 0)
        def Minus(self):
            return self.getToken(MathematicaParser.Minus, 0)
        def Intersection(self):
            return self.getToken(MathematicaParser.Intersection, 0)
        def Union(self):
            return self.getToken(MathematicaParser.Union, 0)
        def Span(self):
            return self.getToken(MathematicaParser.Span, 0)
        def Equal(self):
            return self.getToken(MathematicaParser.Equal, 0)
        def Unequal(self):
            return self.getToken(MathematicaParser.Unequal, 0)
        def Less(self):
            return self.getToken(MathematicaParser.Less, 0)
        def LessEqual(self):
            return self.getToken(MathematicaParser.LessEqual, 0)
        def Greater(self):
            return self.getToken(MathematicaParser.Greater, 0)
        def GreaterEqual(self):
            return self.getToken(MathematicaParser.GreaterEqual, 0)
        def SameQ(self):
            return self.getToken(MathematicaParser.SameQ, 0)
        def UnsameQ(self):
            return self.getToken(MathematicaParser.UnsameQ, 0)
        def And(self):
            return self.getToken(MathematicaParser.And, 0)
        def Xor(self):
            return self.getToken(MathematicaParser.Xor, 0)
        def Or(self):
            return self.getToken(MathematicaParser.Or, 0)
        def Equivalent(self):
            return self.getToken(MathematicaParser.Equivalent, 0)
        def Alternatives(self):
            return self.getToken(MathematicaParser.Alternatives, 0)
        def StringExpression(self):
            return self.getToken(MathematicaParser.StringExpression, 0)
        def CompoundExpression(self):
            return self.getToken(MathematicaParser.CompoundExpression, 0)


    class CallContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def OPEN_BRACKET(self):
            return self.getToken(MathematicaParser.OPEN_BRACKET, 0)
        def arguments(self):
            return self.getTypedRuleContext(MathematicaParser.ArgumentsContext,0)

        def CLOSE_BRACKET(self):
            return self.getToken(MathematicaParser.CLOSE_BRACKET, 0)


    class PostfixContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def MessageName(self):
            return self.getToken(MathematicaParser.MessageName, 0)
        def Increment(self):
            return self.getToken(MathematicaParser.Increment, 0)
        def Decrement(self):
            return self.getToken(MathematicaParser.Decrement, 0)
        def BANG(self):
            return self.getToken(MathematicaParser.BANG, 0)
        def Factorial2(self):
            return self.getToken(MathematicaParser.Factorial2, 0)
        def Conjugate(self):
            return self.getToken(MathematicaParser.Conjugate, 0)
        def Transpose(self):
            return self.getToken(MathematicaParser.Transpose, 0)
        def Derivative(self):
            return self.getToken(MathematicaParser.Derivative, 0)
        def EXPONENT(self):
            return self.getToken(MathematicaParser.EXPONENT, 0)
        def Repeated(self):
            return self.getToken(MathematicaParser.Repeated, 0)
        def RepeatedNull(self):
            return self.getToken(MathematicaParser.RepeatedNull, 0)
        def Function(self):
            return self.getToken(MathematicaParser.Function, 0)
        def Dot(self):
            return self.getToken(MathematicaParser.Dot, 0)
        def Set(self):
            return self.getToken(MathematicaParser.Set, 0)
        def Put(self):
            return self.getToken(MathematicaParser.Put, 0)
        def PutAppend(self):
            return self.getToken(MathematicaParser.PutAppend, 0)


    class AssociationContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def OPEN_ASSOCIATION(self):
            return self.getToken(MathematicaParser.OPEN_ASSOCIATION, 0)
        def arguments(self):
            return self.getTypedRuleContext(MathematicaParser.ArgumentsContext,0)

        def CLOSE_ASSOCIATION(self):
            return self.getToken(MathematicaParser.CLOSE_ASSOCIATION, 0)


    class TrailingContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def TRAILING(self):
            return self.getToken(MathematicaParser.TRAILING, 0)
        def CompoundExpression(self):
            return self.getToken(MathematicaParser.CompoundExpression, 0)


    class PartContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def OPEN_BRACKET(self, i:int=None):
            if i is None:
                return self.getTokens(MathematicaParser.OPEN_BRACKET)
            else:
                return self.getToken(MathematicaParser.OPEN_BRACKET, i)
        def arguments(self):
            return self.getTypedRuleContext(MathematicaParser.ArgumentsContext,0)

        def CLOSE_BRACKET(self, i:int=None):
            if i is None:
                return self.getTokens(MathematicaParser.CLOSE_BRACKET)
            else:
                return self.getToken(MathematicaParser.CLOSE_BRACKET, i)
        def OPEN_PART(self):
            return self.getToken(MathematicaParser.OPEN_PART, 0)
        def CLOSE_PART(self):
            return self.getToken(MathematicaParser.CLOSE_PART, 0)


    class ListContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def OPEN_LIST(self):
            return self.getToken(MathematicaParser.OPEN_LIST, 0)
        def arguments(self):
            return self.getTypedRuleContext(MathematicaParser.ArgumentsContext,0)

        def CLOSE_LIST(self):
            return self.getToken(MathematicaParser.CLOSE_LIST, 0)


    class PrefixContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self):
            return self.getTypedRuleContext(MathematicaParser.ExpressionContext,0)

        def Increment(self):
            return self.getToken(MathematicaParser.Increment, 0)
        def Decrement(self):
            return self.getToken(MathematicaParser.Decrement, 0)
        def Sqrt(self):
            return self.getToken(MathematicaParser.Sqrt, 0)
        def Plus(self):
            return self.getToken(MathematicaParser.Plus, 0)
        def Minus(self):
            return self.getToken(MathematicaParser.Minus, 0)
        def PlusMinus(self):
            return self.getToken(MathematicaParser.PlusMinus, 0)
        def MinusPlus(self):
            return self.getToken(MathematicaParser.MinusPlus, 0)
        def BANG(self):
            return self.getToken(MathematicaParser.BANG, 0)
        def Factorial2(self):
            return self.getToken(MathematicaParser.Factorial2, 0)
        def Not(self):
            return self.getToken(MathematicaParser.Not, 0)


    class BinaryContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.op = None # Token
            self.copyFrom(ctx)

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MathematicaParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MathematicaParser.ExpressionContext,i)

        def PatternTest(self):
            return self.getToken(MathematicaParser.PatternTest, 0)
        def PREFIX(self):
            return self.getToken(MathematicaParser.PREFIX, 0)
        def Map(self):
            return self.getToken(MathematicaParser.Map, 0)
        def MapAll(self):
            return self.getToken(MathematicaParser.MapAll, 0)
        def Apply(self):
            return self.getToken(MathematicaParser.Apply, 0)
        def MapApply(self):
            return self.getToken(MathematicaParser.MapApply, 0)
        def Power(self):
            return self.getToken(MathematicaParser.Power, 0)
        def CircleMinus(self):
            return self.getToken(MathematicaParser.CircleMinus, 0)
        def PlusMinus(self):
            return self.getToken(MathematicaParser.PlusMinus, 0)
        def MinusPlus(self):
            return self.getToken(MathematicaParser.MinusPlus, 0)
        def Element(self):
            return self.getToken(MathematicaParser.Element, 0)
        def NotElement(self):
            return self.getToken(MathematicaParser.NotElement, 0)
        def Implies(self):
            return self.getToken(MathematicaParser.Implies, 0)
        def COLON(self):
            return self.getToken(MathematicaParser.COLON, 0)
        def Condition(self):
            return self.getToken(MathematicaParser.Condition, 0)
        def TwoWayRule(self):
            return self.getToken(MathematicaParser.TwoWayRule, 0)
        def Rule(self):
            return self.getToken(MathematicaParser.Rule, 0)
        def RuleDelayed(self):
            return self.getToken(MathematicaParser.RuleDelayed, 0)
        def ReplaceAll(self):
            return self.getToken(MathematicaParser.ReplaceAll, 0)
        def ReplaceRepeated(self):
            return self.getToken(MathematicaParser.ReplaceRepeated, 0)
        def AddTo(self):
            return self.getToken(MathematicaParser.AddTo, 0)
        def SubtractFrom(self):
            return self.getToken(MathematicaParser.SubtractFrom, 0)
        def TimesBy(self):
            return self.getToken(MathematicaParser.TimesBy, 0)
        def DivideBy(self):
            return self.getToken(MathematicaParser.DivideBy, 0)
        def POSTFIX(self):
            return self.getToken(MathematicaParser.POSTFIX, 0)
        def Set(self):
            return self.getToken(MathematicaParser.Set, 0)
        def SetDelayed(self):
            return self.getToken(MathematicaParser.SetDelayed, 0)
        def UpSet(self):
            return self.getToken(MathematicaParser.UpSet, 0)
        def UpSetDelayed(self):
            return self.getToken(MathematicaParser.UpSetDelayed, 0)
        def TAG(self):
            return self.getToken(MathematicaParser.TAG, 0)
        def MAPS_TO(self):
            return self.getToken(MathematicaParser.MAPS_TO, 0)


    class AtomContext(ExpressionContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a MathematicaParser.ExpressionContext
            super().__init__(parser)
            self.token = None # Token
            self.copyFrom(ctx)

        def UNIT(self):
            return self.getToken(MathematicaParser.UNIT, 0)
        def NUMBER(self):
            return self.getToken(MathematicaParser.NUMBER, 0)
        def NAME(self):
            return self.getToken(MathematicaParser.NAME, 0)
        def STRING(self):
            return self.getToken(MathematicaParser.STRING, 0)
        def BLANK(self):
            return self.getToken(MathematicaParser.BLANK, 0)
        def SLOT(self):
            return self.getToken(MathematicaParser.SLOT, 0)
        def OUT(self):
            return self.getToken(MathematicaParser.OUT, 0)
        def OMITTED(self):
            return self.getToken(MathematicaParser.OMITTED, 0)
        def Get(self):
            return self.getToken(MathematicaParser.Get, 0)
        def Information(self):
            return self.getToken(MathematicaParser.Information, 0)



    def expression(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = MathematicaParser.ExpressionContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 2
        self.enterRecursionRule(localctx, 2, self.RULE_expression, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 33
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3, 4, 5, 6, 7, 8, 9, 11, 15]:
                localctx = MathematicaParser.AtomContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 12
                localctx.token = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 35834) != 0)):
                    localctx.token = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [16]:
                localctx = MathematicaParser.GroupContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 13
                self.match(MathematicaParser.OPEN_PARENTHESIS)
                self.state = 14
                self.expression(0)
                self.state = 15
                self.match(MathematicaParser.CLOSE_PARENTHESIS)
                pass
            elif token in [20]:
                localctx = MathematicaParser.ListContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 17
                self.match(MathematicaParser.OPEN_LIST)
                self.state = 18
                self.arguments()
                self.state = 19
                self.match(MathematicaParser.CLOSE_LIST)
                pass
            elif token in [24]:
                localctx = MathematicaParser.AssociationContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 21
                self.match(MathematicaParser.OPEN_ASSOCIATION)
                self.state = 22
                self.arguments()
                self.state = 23
                self.match(MathematicaParser.CLOSE_ASSOCIATION)
                pass
            elif token in [28, 29]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 25
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==28 or _la==29):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 26
                self.expression(59)
                pass
            elif token in [45]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 27
                localctx.op = self.match(MathematicaParser.Sqrt)
                self.state = 28
                self.expression(48)
                pass
            elif token in [61, 62, 63, 64]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 29
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(((((_la - 61)) & ~0x3f) == 0 and ((1 << (_la - 61)) & 15) != 0)):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 30
                self.expression(42)
                pass
            elif token in [38, 39, 78]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 31
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(((((_la - 38)) & ~0x3f) == 0 and ((1 << (_la - 38)) & 1099511627779) != 0)):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 32
                self.expression(22)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 220
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,3,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 218
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
                    if la_ == 1:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 35
                        if not self.precpred(self._ctx, 64):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 64)")
                        self.state = 36
                        localctx.op = self.match(MathematicaParser.PatternTest)
                        self.state = 37
                        self.expression(65)
                        pass

                    elif la_ == 2:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 38
                        if not self.precpred(self._ctx, 58):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 58)")
                        self.state = 39
                        localctx.op = self.match(MathematicaParser.Composition)
                        self.state = 40
                        self.expression(59)
                        pass

                    elif la_ == 3:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 41
                        if not self.precpred(self._ctx, 57):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 57)")
                        self.state = 42
                        localctx.op = self.match(MathematicaParser.RightComposition)
                        self.state = 43
                        self.expression(58)
                        pass

                    elif la_ == 4:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 44
                        if not self.precpred(self._ctx, 56):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 56)")
                        self.state = 45
                        localctx.op = self.match(MathematicaParser.PREFIX)
                        self.state = 46
                        self.expression(56)
                        pass

                    elif la_ == 5:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 47
                        if not self.precpred(self._ctx, 55):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 55)")
                        self.state = 48
                        localctx.op = self.match(MathematicaParser.INFIX)
                        self.state = 49
                        self.expression(56)
                        pass

                    elif la_ == 6:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 50
                        if not self.precpred(self._ctx, 54):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 54)")
                        self.state = 51
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 257698037760) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 52
                        self.expression(54)
                        pass

                    elif la_ == 7:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 53
                        if not self.precpred(self._ctx, 51):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 51)")
                        self.state = 54
                        localctx.op = self.match(MathematicaParser.StringJoin)
                        self.state = 55
                        self.expression(52)
                        pass

                    elif la_ == 8:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 56
                        if not self.precpred(self._ctx, 49):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 49)")
                        self.state = 57
                        localctx.op = self.match(MathematicaParser.Power)
                        self.state = 58
                        self.expression(49)
                        pass

                    elif la_ == 9:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 59
                        if not self.precpred(self._ctx, 47):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 47)")
                        self.state = 60
                        localctx.op = self.match(MathematicaParser.SmallCircle)
                        self.state = 61
                        self.expression(48)
                        pass

                    elif la_ == 10:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 62
                        if not self.precpred(self._ctx, 46):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 46)")
                        self.state = 63
                        localctx.op = self.match(MathematicaParser.CircleDot)
                        self.state = 64
                        self.expression(47)
                        pass

                    elif la_ == 11:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 65
                        if not self.precpred(self._ctx, 45):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 45)")
                        self.state = 66
                        localctx.op = self.match(MathematicaParser.NonCommutativeMultiply)
                        self.state = 67
                        self.expression(46)
                        pass

                    elif la_ == 12:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 68
                        if not self.precpred(self._ctx, 44):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 44)")
                        self.state = 69
                        localctx.op = self.match(MathematicaParser.Cross)
                        self.state = 70
                        self.expression(45)
                        pass

                    elif la_ == 13:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 71
                        if not self.precpred(self._ctx, 43):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 43)")
                        self.state = 72
                        localctx.op = self.match(MathematicaParser.Dot)
                        self.state = 73
                        self.expression(44)
                        pass

                    elif la_ == 14:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 74
                        if not self.precpred(self._ctx, 41):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 41)")
                        self.state = 75
                        localctx.op = self.match(MathematicaParser.Divide)
                        self.state = 76
                        self.expression(42)
                        pass

                    elif la_ == 15:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 77
                        if not self.precpred(self._ctx, 40):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 40)")
                        self.state = 78
                        localctx.op = self.match(MathematicaParser.Diamond)
                        self.state = 79
                        self.expression(41)
                        pass

                    elif la_ == 16:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 80
                        if not self.precpred(self._ctx, 39):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 39)")
                        self.state = 81
                        localctx.op = self.match(MathematicaParser.Wedge)
                        self.state = 82
                        self.expression(40)
                        pass

                    elif la_ == 17:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 83
                        if not self.precpred(self._ctx, 38):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 38)")
                        self.state = 84
                        localctx.op = self.match(MathematicaParser.Vee)
                        self.state = 85
                        self.expression(39)
                        pass

                    elif la_ == 18:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 86
                        if not self.precpred(self._ctx, 37):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 37)")
                        self.state = 87
                        localctx.op = self.match(MathematicaParser.CircleTimes)
                        self.state = 88
                        self.expression(38)
                        pass

                    elif la_ == 19:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 89
                        if not self.precpred(self._ctx, 36):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 36)")
                        self.state = 90
                        localctx.op = self.match(MathematicaParser.CenterDot)
                        self.state = 91
                        self.expression(37)
                        pass

                    elif la_ == 20:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 92
                        if not self.precpred(self._ctx, 35):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 35)")
                        self.state = 93
                        localctx.op = self.match(MathematicaParser.Times)
                        self.state = 94
                        self.expression(36)
                        pass

                    elif la_ == 21:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 95
                        if not self.precpred(self._ctx, 34):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 34)")
                        self.state = 96
                        localctx.op = self.match(MathematicaParser.Star)
                        self.state = 97
                        self.expression(35)
                        pass

                    elif la_ == 22:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 98
                        if not self.precpred(self._ctx, 33):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 33)")
                        self.state = 99
                        localctx.op = self.match(MathematicaParser.CircleMinus)
                        self.state = 100
                        self.expression(34)
                        pass

                    elif la_ == 23:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 101
                        if not self.precpred(self._ctx, 32):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 32)")
                        self.state = 102
                        localctx.op = self.match(MathematicaParser.CirclePlus)
                        self.state = 103
                        self.expression(33)
                        pass

                    elif la_ == 24:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 104
                        if not self.precpred(self._ctx, 31):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 31)")
                        self.state = 105
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==61 or _la==62):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 106
                        self.expression(32)
                        pass

                    elif la_ == 25:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 107
                        if not self.precpred(self._ctx, 30):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 30)")
                        self.state = 108
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==63 or _la==64):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 109
                        self.expression(31)
                        pass

                    elif la_ == 26:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 110
                        if not self.precpred(self._ctx, 29):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 29)")
                        self.state = 111
                        localctx.op = self.match(MathematicaParser.Intersection)
                        self.state = 112
                        self.expression(30)
                        pass

                    elif la_ == 27:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 113
                        if not self.precpred(self._ctx, 28):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 28)")
                        self.state = 114
                        localctx.op = self.match(MathematicaParser.Union)
                        self.state = 115
                        self.expression(29)
                        pass

                    elif la_ == 28:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 116
                        if not self.precpred(self._ctx, 27):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 27)")
                        self.state = 117
                        localctx.op = self.match(MathematicaParser.Span)
                        self.state = 118
                        self.expression(28)
                        pass

                    elif la_ == 29:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 119
                        if not self.precpred(self._ctx, 26):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 26)")
                        self.state = 120
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 68)) & ~0x3f) == 0 and ((1 << (_la - 68)) & 63) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 121
                        self.expression(27)
                        pass

                    elif la_ == 30:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 122
                        if not self.precpred(self._ctx, 25):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 25)")
                        self.state = 123
                        localctx.op = self.match(MathematicaParser.SameQ)
                        self.state = 124
                        self.expression(26)
                        pass

                    elif la_ == 31:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 125
                        if not self.precpred(self._ctx, 24):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 24)")
                        self.state = 126
                        localctx.op = self.match(MathematicaParser.UnsameQ)
                        self.state = 127
                        self.expression(25)
                        pass

                    elif la_ == 32:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 128
                        if not self.precpred(self._ctx, 23):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 23)")
                        self.state = 129
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==76 or _la==77):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 130
                        self.expression(24)
                        pass

                    elif la_ == 33:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 131
                        if not self.precpred(self._ctx, 21):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 21)")
                        self.state = 132
                        localctx.op = self.match(MathematicaParser.And)
                        self.state = 133
                        self.expression(22)
                        pass

                    elif la_ == 34:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 134
                        if not self.precpred(self._ctx, 20):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 20)")
                        self.state = 135
                        localctx.op = self.match(MathematicaParser.Xor)
                        self.state = 136
                        self.expression(21)
                        pass

                    elif la_ == 35:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 137
                        if not self.precpred(self._ctx, 19):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 19)")
                        self.state = 138
                        localctx.op = self.match(MathematicaParser.Or)
                        self.state = 139
                        self.expression(20)
                        pass

                    elif la_ == 36:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 140
                        if not self.precpred(self._ctx, 18):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 18)")
                        self.state = 141
                        localctx.op = self.match(MathematicaParser.Equivalent)
                        self.state = 142
                        self.expression(19)
                        pass

                    elif la_ == 37:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 143
                        if not self.precpred(self._ctx, 17):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 17)")
                        self.state = 144
                        localctx.op = self.match(MathematicaParser.Implies)
                        self.state = 145
                        self.expression(17)
                        pass

                    elif la_ == 38:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 146
                        if not self.precpred(self._ctx, 15):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 15)")
                        self.state = 147
                        localctx.op = self.match(MathematicaParser.Alternatives)
                        self.state = 148
                        self.expression(16)
                        pass

                    elif la_ == 39:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 149
                        if not self.precpred(self._ctx, 14):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 14)")
                        self.state = 150
                        localctx.op = self.match(MathematicaParser.COLON)
                        self.state = 151
                        self.expression(15)
                        pass

                    elif la_ == 40:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 152
                        if not self.precpred(self._ctx, 13):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 13)")
                        self.state = 153
                        localctx.op = self.match(MathematicaParser.StringExpression)
                        self.state = 154
                        self.expression(14)
                        pass

                    elif la_ == 41:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 155
                        if not self.precpred(self._ctx, 12):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 12)")
                        self.state = 156
                        localctx.op = self.match(MathematicaParser.Condition)
                        self.state = 157
                        self.expression(13)
                        pass

                    elif la_ == 42:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 158
                        if not self.precpred(self._ctx, 11):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 11)")
                        self.state = 159
                        localctx.op = self.match(MathematicaParser.TwoWayRule)
                        self.state = 160
                        self.expression(11)
                        pass

                    elif la_ == 43:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 161
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 162
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==91 or _la==92):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 163
                        self.expression(10)
                        pass

                    elif la_ == 44:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 164
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 165
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==93 or _la==94):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 166
                        self.expression(10)
                        pass

                    elif la_ == 45:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 167
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 168
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 95)) & ~0x3f) == 0 and ((1 << (_la - 95)) & 15) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 169
                        self.expression(8)
                        pass

                    elif la_ == 46:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 170
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 171
                        localctx.op = self.match(MathematicaParser.POSTFIX)
                        self.state = 172
                        self.expression(7)
                        pass

                    elif la_ == 47:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 173
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 174
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 101)) & ~0x3f) == 0 and ((1 << (_la - 101)) & 63) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 175
                        self.expression(4)
                        pass

                    elif la_ == 48:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 176
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 177
                        localctx.op = self.match(MathematicaParser.CompoundExpression)
                        self.state = 178
                        self.expression(3)
                        pass

                    elif la_ == 49:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 179
                        if not self.precpred(self._ctx, 65):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 65)")
                        self.state = 180
                        localctx.op = self.match(MathematicaParser.MessageName)
                        pass

                    elif la_ == 50:
                        localctx = MathematicaParser.CallContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 181
                        if not self.precpred(self._ctx, 63):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 63)")
                        self.state = 182
                        self.match(MathematicaParser.OPEN_BRACKET)
                        self.state = 183
                        self.arguments()
                        self.state = 184
                        self.match(MathematicaParser.CLOSE_BRACKET)
                        pass

                    elif la_ == 51:
                        localctx = MathematicaParser.PartContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 186
                        if not self.precpred(self._ctx, 62):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 62)")
                        self.state = 187
                        self.match(MathematicaParser.OPEN_BRACKET)
                        self.state = 188
                        self.match(MathematicaParser.OPEN_BRACKET)
                        self.state = 189
                        self.arguments()
                        self.state = 190
                        self.match(MathematicaParser.CLOSE_BRACKET)
                        self.state = 191
                        self.match(MathematicaParser.CLOSE_BRACKET)
                        pass

                    elif la_ == 52:
                        localctx = MathematicaParser.PartContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 193
                        if not self.precpred(self._ctx, 61):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 61)")
                        self.state = 194
                        self.match(MathematicaParser.OPEN_PART)
                        self.state = 195
                        self.arguments()
                        self.state = 196
                        self.match(MathematicaParser.CLOSE_PART)
                        pass

                    elif la_ == 53:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 198
                        if not self.precpred(self._ctx, 60):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 60)")
                        self.state = 199
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==28 or _la==29):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 54:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 200
                        if not self.precpred(self._ctx, 53):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 53)")
                        self.state = 201
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==38 or _la==39):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 55:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 202
                        if not self.precpred(self._ctx, 52):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 52)")
                        self.state = 203
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 7696581394432) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 56:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 204
                        if not self.precpred(self._ctx, 50):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 50)")
                        self.state = 205
                        localctx.op = self.match(MathematicaParser.EXPONENT)
                        pass

                    elif la_ == 57:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 206
                        if not self.precpred(self._ctx, 16):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 16)")
                        self.state = 207
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==84 or _la==85):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 58:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 208
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 209
                        localctx.op = self.match(MathematicaParser.Function)
                        pass

                    elif la_ == 59:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 210
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 211
                        localctx.op = self.match(MathematicaParser.Set)
                        self.state = 212
                        self.match(MathematicaParser.Dot)
                        pass

                    elif la_ == 60:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 213
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 214
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==12 or _la==13):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 61:
                        localctx = MathematicaParser.TrailingContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 215
                        if not self.precpred(self._ctx, 1):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 1)")
                        self.state = 216
                        localctx.op = self.match(MathematicaParser.CompoundExpression)
                        self.state = 217
                        self.match(MathematicaParser.TRAILING)
                        pass

             
                self.state = 222
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,3,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class ArgumentsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._expression = None # ExpressionContext
            self.items = list() # of ExpressionContexts

        def expression(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MathematicaParser.ExpressionContext)
            else:
                return self.getTypedRuleContext(MathematicaParser.ExpressionContext,i)


        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(MathematicaParser.COMMA)
            else:
                return self.getToken(MathematicaParser.COMMA, i)

        def getRuleIndex(self):
            return MathematicaParser.RULE_arguments




    def arguments(self):

        localctx = MathematicaParser.ArgumentsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_arguments)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 231
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & -2305806999384650758) != 0) or _la==64 or _la==78:
                self.state = 223
                localctx._expression = self.expression(0)
                localctx.items.append(localctx._expression)
                self.state = 228
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==26:
                    self.state = 224
                    self.match(MathematicaParser.COMMA)
                    self.state = 225
                    localctx._expression = self.expression(0)
                    localctx.items.append(localctx._expression)
                    self.state = 230
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx



    def sempred(self, localctx:RuleContext, ruleIndex:int, predIndex:int):
        if self._predicates == None:
            self._predicates = dict()
        self._predicates[1] = self.expression_sempred
        pred = self._predicates.get(ruleIndex, None)
        if pred is None:
            raise Exception("No predicate with index:" + str(ruleIndex))
        else:
            return pred(localctx, predIndex)

    def expression_sempred(self, localctx:ExpressionContext, predIndex:int):
            if predIndex == 0:
                return self.precpred(self._ctx, 64)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 58)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 57)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 56)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 55)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 54)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 51)
         

            if predIndex == 7:
                return self.precpred(self._ctx, 49)
         

            if predIndex == 8:
                return self.precpred(self._ctx, 47)
         

            if predIndex == 9:
                return self.precpred(self._ctx, 46)
         

            if predIndex == 10:
                return self.precpred(self._ctx, 45)
         

            if predIndex == 11:
                return self.precpred(self._ctx, 44)
         

            if predIndex == 12:
                return self.precpred(self._ctx, 43)
         

            if predIndex == 13:
                return self.precpred(self._ctx, 41)
         

            if predIndex == 14:
                return self.precpred(self._ctx, 40)
         

            if predIndex == 15:
                return self.precpred(self._ctx, 39)
         

            if predIndex == 16:
                return self.precpred(self._ctx, 38)
         

            if predIndex == 17:
                return self.precpred(self._ctx, 37)
         

            if predIndex == 18:
                return self.precpred(self._ctx, 36)
         

            if predIndex == 19:
                return self.precpred(self._ctx, 35)
         

            if predIndex == 20:
                return self.precpred(self._ctx, 34)
         

            if predIndex == 21:
                return self.precpred(self._ctx, 33)
         

            if predIndex == 22:
                return self.precpred(self._ctx, 32)
         

            if predIndex == 23:
                return self.precpred(self._ctx, 31)
         

            if predIndex == 24:
                return self.precpred(self._ctx, 30)
         

            if predIndex == 25:
                return self.precpred(self._ctx, 29)
         

            if predIndex == 26:
                return self.precpred(self._ctx, 28)
         

            if predIndex == 27:
                return self.precpred(self._ctx, 27)
         

            if predIndex == 28:
                return self.precpred(self._ctx, 26)
         

            if predIndex == 29:
                return self.precpred(self._ctx, 25)
         

            if predIndex == 30:
                return self.precpred(self._ctx, 24)
         

            if predIndex == 31:
                return self.precpred(self._ctx, 23)
         

            if predIndex == 32:
                return self.precpred(self._ctx, 21)
         

            if predIndex == 33:
                return self.precpred(self._ctx, 20)
         

            if predIndex == 34:
                return self.precpred(self._ctx, 19)
         

            if predIndex == 35:
                return self.precpred(self._ctx, 18)
         

            if predIndex == 36:
                return self.precpred(self._ctx, 17)
         

            if predIndex == 37:
                return self.precpred(self._ctx, 15)
         

            if predIndex == 38:
                return self.precpred(self._ctx, 14)
         

            if predIndex == 39:
                return self.precpred(self._ctx, 13)
         

            if predIndex == 40:
                return self.precpred(self._ctx, 12)
         

            if predIndex == 41:
                return self.precpred(self._ctx, 11)
         

            if predIndex == 42:
                return self.precpred(self._ctx, 10)
         

            if predIndex == 43:
                return self.precpred(self._ctx, 9)
         

            if predIndex == 44:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 45:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 46:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 47:
                return self.precpred(self._ctx, 2)
         

            if predIndex == 48:
                return self.precpred(self._ctx, 65)
         

            if predIndex == 49:
                return self.precpred(self._ctx, 63)
         

            if predIndex == 50:
                return self.precpred(self._ctx, 62)
         

            if predIndex == 51:
                return self.precpred(self._ctx, 61)
         

            if predIndex == 52:
                return self.precpred(self._ctx, 60)
         

            if predIndex == 53:
                return self.precpred(self._ctx, 53)
         

            if predIndex == 54:
                return self.precpred(self._ctx, 52)
         

            if predIndex == 55:
                return self.precpred(self._ctx, 50)
         

            if predIndex == 56:
                return self.precpred(self._ctx, 16)
         

            if predIndex == 57:
                return self.precpred(self._ctx, 7)
         

            if predIndex == 58:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 59:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 60:
                return self.precpred(self._ctx, 1)
         




