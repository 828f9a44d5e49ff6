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
        4,1,114,231,2,0,7,0,2,1,7,1,2,2,7,2,1,0,3,0,8,8,0,1,0,1,0,1,1,1,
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
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,5,1,216,8,1,10,1,12,
        1,219,9,1,1,2,1,2,1,2,5,2,224,8,2,10,2,12,2,227,9,2,3,2,229,8,2,
        1,2,0,1,2,3,0,2,4,0,17,3,0,1,8,10,10,14,14,1,0,27,28,1,0,60,63,2,
        0,37,38,77,77,1,0,33,36,1,0,60,61,1,0,62,63,1,0,67,72,1,0,75,76,
        1,0,90,91,1,0,92,93,1,0,94,97,1,0,100,105,1,0,37,38,1,0,39,41,1,
        0,83,84,1,0,11,12,297,0,7,1,0,0,0,2,33,1,0,0,0,4,228,1,0,0,0,6,8,
        3,2,1,0,7,6,1,0,0,0,7,8,1,0,0,0,8,9,1,0,0,0,9,10,5,0,0,1,10,1,1,
        0,0,0,11,12,6,1,-1,0,12,34,7,0,0,0,13,14,5,15,0,0,14,15,3,2,1,0,
        15,16,5,16,0,0,16,34,1,0,0,0,17,18,5,19,0,0,18,19,3,4,2,0,19,20,
        5,20,0,0,20,34,1,0,0,0,21,22,5,23,0,0,22,23,3,4,2,0,23,24,5,24,0,
        0,24,34,1,0,0,0,25,26,7,1,0,0,26,34,3,2,1,58,27,28,5,44,0,0,28,34,
        3,2,1,47,29,30,7,2,0,0,30,34,3,2,1,41,31,32,7,3,0,0,32,34,3,2,1,
        21,33,11,1,0,0,0,33,13,1,0,0,0,33,17,1,0,0,0,33,21,1,0,0,0,33,25,
        1,0,0,0,33,27,1,0,0,0,33,29,1,0,0,0,33,31,1,0,0,0,34,217,1,0,0,0,
        35,36,10,63,0,0,36,37,5,26,0,0,37,216,3,2,1,64,38,39,10,57,0,0,39,
        40,5,29,0,0,40,216,3,2,1,58,41,42,10,56,0,0,42,43,5,30,0,0,43,216,
        3,2,1,57,44,45,10,55,0,0,45,46,5,31,0,0,46,216,3,2,1,55,47,48,10,
        54,0,0,48,49,5,32,0,0,49,216,3,2,1,55,50,51,10,53,0,0,51,52,7,4,
        0,0,52,216,3,2,1,53,53,54,10,50,0,0,54,55,5,42,0,0,55,216,3,2,1,
        51,56,57,10,48,0,0,57,58,5,43,0,0,58,216,3,2,1,48,59,60,10,46,0,
        0,60,61,5,45,0,0,61,216,3,2,1,47,62,63,10,45,0,0,63,64,5,46,0,0,
        64,216,3,2,1,46,65,66,10,44,0,0,66,67,5,47,0,0,67,216,3,2,1,45,68,
        69,10,43,0,0,69,70,5,48,0,0,70,216,3,2,1,44,71,72,10,42,0,0,72,73,
        5,49,0,0,73,216,3,2,1,43,74,75,10,40,0,0,75,76,5,50,0,0,76,216,3,
        2,1,41,77,78,10,39,0,0,78,79,5,51,0,0,79,216,3,2,1,40,80,81,10,38,
        0,0,81,82,5,52,0,0,82,216,3,2,1,39,83,84,10,37,0,0,84,85,5,53,0,
        0,85,216,3,2,1,38,86,87,10,36,0,0,87,88,5,54,0,0,88,216,3,2,1,37,
        89,90,10,35,0,0,90,91,5,55,0,0,91,216,3,2,1,36,92,93,10,34,0,0,93,
        94,5,56,0,0,94,216,3,2,1,35,95,96,10,33,0,0,96,97,5,57,0,0,97,216,
        3,2,1,34,98,99,10,32,0,0,99,100,5,59,0,0,100,216,3,2,1,33,101,102,
        10,31,0,0,102,103,5,58,0,0,103,216,3,2,1,32,104,105,10,30,0,0,105,
        106,7,5,0,0,106,216,3,2,1,31,107,108,10,29,0,0,108,109,7,6,0,0,109,
        216,3,2,1,30,110,111,10,28,0,0,111,112,5,64,0,0,112,216,3,2,1,29,
        113,114,10,27,0,0,114,115,5,65,0,0,115,216,3,2,1,28,116,117,10,26,
        0,0,117,118,5,66,0,0,118,216,3,2,1,27,119,120,10,25,0,0,120,121,
        7,7,0,0,121,216,3,2,1,26,122,123,10,24,0,0,123,124,5,73,0,0,124,
        216,3,2,1,25,125,126,10,23,0,0,126,127,5,74,0,0,127,216,3,2,1,24,
        128,129,10,22,0,0,129,130,7,8,0,0,130,216,3,2,1,23,131,132,10,20,
        0,0,132,133,5,78,0,0,133,216,3,2,1,21,134,135,10,19,0,0,135,136,
        5,79,0,0,136,216,3,2,1,20,137,138,10,18,0,0,138,139,5,80,0,0,139,
        216,3,2,1,19,140,141,10,17,0,0,141,142,5,81,0,0,142,216,3,2,1,18,
        143,144,10,16,0,0,144,145,5,82,0,0,145,216,3,2,1,16,146,147,10,14,
        0,0,147,148,5,85,0,0,148,216,3,2,1,15,149,150,10,13,0,0,150,151,
        5,86,0,0,151,216,3,2,1,14,152,153,10,12,0,0,153,154,5,87,0,0,154,
        216,3,2,1,13,155,156,10,11,0,0,156,157,5,88,0,0,157,216,3,2,1,12,
        158,159,10,10,0,0,159,160,5,89,0,0,160,216,3,2,1,10,161,162,10,9,
        0,0,162,163,7,9,0,0,163,216,3,2,1,9,164,165,10,8,0,0,165,166,7,10,
        0,0,166,216,3,2,1,9,167,168,10,7,0,0,168,169,7,11,0,0,169,216,3,
        2,1,7,170,171,10,5,0,0,171,172,5,99,0,0,172,216,3,2,1,6,173,174,
        10,3,0,0,174,175,7,12,0,0,175,216,3,2,1,3,176,177,10,1,0,0,177,178,
        5,106,0,0,178,216,3,2,1,2,179,180,10,64,0,0,180,216,5,13,0,0,181,
        182,10,62,0,0,182,183,5,17,0,0,183,184,3,4,2,0,184,185,5,18,0,0,
        185,216,1,0,0,0,186,187,10,61,0,0,187,188,5,17,0,0,188,189,5,17,
        0,0,189,190,3,4,2,0,190,191,5,18,0,0,191,192,5,18,0,0,192,216,1,
        0,0,0,193,194,10,60,0,0,194,195,5,21,0,0,195,196,3,4,2,0,196,197,
        5,22,0,0,197,216,1,0,0,0,198,199,10,59,0,0,199,216,7,1,0,0,200,201,
        10,52,0,0,201,216,7,13,0,0,202,203,10,51,0,0,203,216,7,14,0,0,204,
        205,10,49,0,0,205,216,5,9,0,0,206,207,10,15,0,0,207,216,7,15,0,0,
        208,209,10,6,0,0,209,216,5,98,0,0,210,211,10,4,0,0,211,212,5,101,
        0,0,212,216,5,49,0,0,213,214,10,2,0,0,214,216,7,16,0,0,215,35,1,
        0,0,0,215,38,1,0,0,0,215,41,1,0,0,0,215,44,1,0,0,0,215,47,1,0,0,
        0,215,50,1,0,0,0,215,53,1,0,0,0,215,56,1,0,0,0,215,59,1,0,0,0,215,
        62,1,0,0,0,215,65,1,0,0,0,215,68,1,0,0,0,215,71,1,0,0,0,215,74,1,
        0,0,0,215,77,1,0,0,0,215,80,1,0,0,0,215,83,1,0,0,0,215,86,1,0,0,
        0,215,89,1,0,0,0,215,92,1,0,0,0,215,95,1,0,0,0,215,98,1,0,0,0,215,
        101,1,0,0,0,215,104,1,0,0,0,215,107,1,0,0,0,215,110,1,0,0,0,215,
        113,1,0,0,0,215,116,1,0,0,0,215,119,1,0,0,0,215,122,1,0,0,0,215,
        125,1,0,0,0,215,128,1,0,0,0,215,131,1,0,0,0,215,134,1,0,0,0,215,
        137,1,0,0,0,215,140,1,0,0,0,215,143,1,0,0,0,215,146,1,0,0,0,215,
        149,1,0,0,0,215,152,1,0,0,0,215,155,1,0,0,0,215,158,1,0,0,0,215,
        161,1,0,0,0,215,164,1,0,0,0,215,167,1,0,0,0,215,170,1,0,0,0,215,
        173,1,0,0,0,215,176,1,0,0,0,215,179,1,0,0,0,215,181,1,0,0,0,215,
        186,1,0,0,0,215,193,1,0,0,0,215,198,1,0,0,0,215,200,1,0,0,0,215,
        202,1,0,0,0,215,204,1,0,0,0,215,206,1,0,0,0,215,208,1,0,0,0,215,
        210,1,0,0,0,215,213,1,0,0,0,216,219,1,0,0,0,217,215,1,0,0,0,217,
        218,1,0,0,0,218,3,1,0,0,0,219,217,1,0,0,0,220,225,3,2,1,0,221,222,
        5,25,0,0,222,224,3,2,1,0,223,221,1,0,0,0,224,227,1,0,0,0,225,223,
        1,0,0,0,225,226,1,0,0,0,226,229,1,0,0,0,227,225,1,0,0,0,228,220,
        1,0,0,0,228,229,1,0,0,0,229,5,1,0,0,0,6,7,33,215,217,225,228
    ]

class MathematicaParser ( Parser ):

    grammarFileName = "MathematicaParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'('", "')'", 
                     "'['", "']'", "'{'", "'}'", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'?'", "'++'", 
                     "'--'", "'@*'", "'/*'", "<INVALID>", "'~'", "'/@'", 
                     "'//@'", "'@@'", "'@@@'", "'!'", "'!!'", "'\\uF3C8'", 
                     "'\\uF3C7'", "<INVALID>", "'<>'", "<INVALID>", "'\\u221A'", 
                     "'\\u2218'", "'\\u2299'", "'**'", "'\\uF4A0'", "'.'", 
                     "<INVALID>", "'\\u22C4'", "'\\u22C0'", "'\\u22C1'", 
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

    symbolicNames = [ "<INVALID>", "OMITTED", "UNIT", "NUMBER", "NAME", 
                      "STRING", "BLANK", "SLOT", "OUT", "EXPONENT", "Get", 
                      "Put", "PutAppend", "MessageName", "Information", 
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
    UNIT=2
    NUMBER=3
    NAME=4
    STRING=5
    BLANK=6
    SLOT=7
    OUT=8
    EXPONENT=9
    Get=10
    Put=11
    PutAppend=12
    MessageName=13
    Information=14
    OPEN_PARENTHESIS=15
    CLOSE_PARENTHESIS=16
    OPEN_BRACKET=17
    CLOSE_BRACKET=18
    OPEN_LIST=19
    CLOSE_LIST=20
    OPEN_PART=21
    CLOSE_PART=22
    OPEN_ASSOCIATION=23
    CLOSE_ASSOCIATION=24
    COMMA=25
    PatternTest=26
    Increment=27
    Decrement=28
    Composition=29
    RightComposition=30
    PREFIX=31
    INFIX=32
    Map=33
    MapAll=34
    Apply=35
    MapApply=36
    BANG=37
    Factorial2=38
    Conjugate=39
    Transpose=40
    Derivative=41
    StringJoin=42
    Power=43
    Sqrt=44
    SmallCircle=45
    CircleDot=46
    NonCommutativeMultiply=47
    Cross=48
    Dot=49
    Divide=50
    Diamond=51
    Wedge=52
    Vee=53
    CircleTimes=54
    CenterDot=55
    Times=56
    Star=57
    CirclePlus=58
    CircleMinus=59
    Plus=60
    Minus=61
    PlusMinus=62
    MinusPlus=63
    Intersection=64
    Union=65
    Span=66
    Equal=67
    Unequal=68
    Less=69
    LessEqual=70
    Greater=71
    GreaterEqual=72
    SameQ=73
    UnsameQ=74
    Element=75
    NotElement=76
    Not=77
    And=78
    Xor=79
    Or=80
    Equivalent=81
    Implies=82
    Repeated=83
    RepeatedNull=84
    Alternatives=85
    COLON=86
    StringExpression=87
    Condition=88
    TwoWayRule=89
    Rule=90
    RuleDelayed=91
    ReplaceAll=92
    ReplaceRepeated=93
    AddTo=94
    SubtractFrom=95
    TimesBy=96
    DivideBy=97
    Function=98
    POSTFIX=99
    MAPS_TO=100
    Set=101
    SetDelayed=102
    UpSet=103
    UpSetDelayed=104
    TAG=105
    CompoundExpression=106
    NEWLINE=107
    SPACE=108
    SHEBANG=109
    OPEN_COMMENT=110
    UNKNOWN=111
    INNER_COMMENT=112
    CLOSE_COMMENT=113
    COMMENT_TEXT=114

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
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & -1152903499692325378) != 0) or _la==77:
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
            if token in [1, 2, 3, 4, 5, 6, 7, 8, 10, 14]:
                localctx = MathematicaParser.AtomContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 12
                localctx.token = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 17918) != 0)):
                    localctx.token = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [15]:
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
            elif token in [19]:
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
            elif token in [23]:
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
            elif token in [27, 28]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 25
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==27 or _la==28):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 26
                self.expression(58)
                pass
            elif token in [44]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 27
                localctx.op = self.match(MathematicaParser.Sqrt)
                self.state = 28
                self.expression(47)
                pass
            elif token in [60, 61, 62, 63]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 29
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & -1152921504606846976) != 0)):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 30
                self.expression(41)
                pass
            elif token in [37, 38, 77]:
                localctx = MathematicaParser.PrefixContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 31
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(((((_la - 37)) & ~0x3f) == 0 and ((1 << (_la - 37)) & 1099511627779) != 0)):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 32
                self.expression(21)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 217
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,3,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 215
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
                    if la_ == 1:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 35
                        if not self.precpred(self._ctx, 63):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 63)")
                        self.state = 36
                        localctx.op = self.match(MathematicaParser.PatternTest)
                        self.state = 37
                        self.expression(64)
                        pass

                    elif la_ == 2:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 38
                        if not self.precpred(self._ctx, 57):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 57)")
                        self.state = 39
                        localctx.op = self.match(MathematicaParser.Composition)
                        self.state = 40
                        self.expression(58)
                        pass

                    elif la_ == 3:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 41
                        if not self.precpred(self._ctx, 56):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 56)")
                        self.state = 42
                        localctx.op = self.match(MathematicaParser.RightComposition)
                        self.state = 43
                        self.expression(57)
                        pass

                    elif la_ == 4:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 44
                        if not self.precpred(self._ctx, 55):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 55)")
                        self.state = 45
                        localctx.op = self.match(MathematicaParser.PREFIX)
                        self.state = 46
                        self.expression(55)
                        pass

                    elif la_ == 5:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 47
                        if not self.precpred(self._ctx, 54):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 54)")
                        self.state = 48
                        localctx.op = self.match(MathematicaParser.INFIX)
                        self.state = 49
                        self.expression(55)
                        pass

                    elif la_ == 6:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 50
                        if not self.precpred(self._ctx, 53):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 53)")
                        self.state = 51
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 128849018880) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 52
                        self.expression(53)
                        pass

                    elif la_ == 7:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 53
                        if not self.precpred(self._ctx, 50):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 50)")
                        self.state = 54
                        localctx.op = self.match(MathematicaParser.StringJoin)
                        self.state = 55
                        self.expression(51)
                        pass

                    elif la_ == 8:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 56
                        if not self.precpred(self._ctx, 48):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 48)")
                        self.state = 57
                        localctx.op = self.match(MathematicaParser.Power)
                        self.state = 58
                        self.expression(48)
                        pass

                    elif la_ == 9:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 59
                        if not self.precpred(self._ctx, 46):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 46)")
                        self.state = 60
                        localctx.op = self.match(MathematicaParser.SmallCircle)
                        self.state = 61
                        self.expression(47)
                        pass

                    elif la_ == 10:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 62
                        if not self.precpred(self._ctx, 45):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 45)")
                        self.state = 63
                        localctx.op = self.match(MathematicaParser.CircleDot)
                        self.state = 64
                        self.expression(46)
                        pass

                    elif la_ == 11:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 65
                        if not self.precpred(self._ctx, 44):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 44)")
                        self.state = 66
                        localctx.op = self.match(MathematicaParser.NonCommutativeMultiply)
                        self.state = 67
                        self.expression(45)
                        pass

                    elif la_ == 12:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 68
                        if not self.precpred(self._ctx, 43):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 43)")
                        self.state = 69
                        localctx.op = self.match(MathematicaParser.Cross)
                        self.state = 70
                        self.expression(44)
                        pass

                    elif la_ == 13:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 71
                        if not self.precpred(self._ctx, 42):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 42)")
                        self.state = 72
                        localctx.op = self.match(MathematicaParser.Dot)
                        self.state = 73
                        self.expression(43)
                        pass

                    elif la_ == 14:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 74
                        if not self.precpred(self._ctx, 40):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 40)")
                        self.state = 75
                        localctx.op = self.match(MathematicaParser.Divide)
                        self.state = 76
                        self.expression(41)
                        pass

                    elif la_ == 15:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 77
                        if not self.precpred(self._ctx, 39):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 39)")
                        self.state = 78
                        localctx.op = self.match(MathematicaParser.Diamond)
                        self.state = 79
                        self.expression(40)
                        pass

                    elif la_ == 16:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 80
                        if not self.precpred(self._ctx, 38):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 38)")
                        self.state = 81
                        localctx.op = self.match(MathematicaParser.Wedge)
                        self.state = 82
                        self.expression(39)
                        pass

                    elif la_ == 17:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 83
                        if not self.precpred(self._ctx, 37):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 37)")
                        self.state = 84
                        localctx.op = self.match(MathematicaParser.Vee)
                        self.state = 85
                        self.expression(38)
                        pass

                    elif la_ == 18:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 86
                        if not self.precpred(self._ctx, 36):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 36)")
                        self.state = 87
                        localctx.op = self.match(MathematicaParser.CircleTimes)
                        self.state = 88
                        self.expression(37)
                        pass

                    elif la_ == 19:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 89
                        if not self.precpred(self._ctx, 35):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 35)")
                        self.state = 90
                        localctx.op = self.match(MathematicaParser.CenterDot)
                        self.state = 91
                        self.expression(36)
                        pass

                    elif la_ == 20:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 92
                        if not self.precpred(self._ctx, 34):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 34)")
                        self.state = 93
                        localctx.op = self.match(MathematicaParser.Times)
                        self.state = 94
                        self.expression(35)
                        pass

                    elif la_ == 21:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 95
                        if not self.precpred(self._ctx, 33):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 33)")
                        self.state = 96
                        localctx.op = self.match(MathematicaParser.Star)
                        self.state = 97
                        self.expression(34)
                        pass

                    elif la_ == 22:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 98
                        if not self.precpred(self._ctx, 32):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 32)")
                        self.state = 99
                        localctx.op = self.match(MathematicaParser.CircleMinus)
                        self.state = 100
                        self.expression(33)
                        pass

                    elif la_ == 23:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 101
                        if not self.precpred(self._ctx, 31):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 31)")
                        self.state = 102
                        localctx.op = self.match(MathematicaParser.CirclePlus)
                        self.state = 103
                        self.expression(32)
                        pass

                    elif la_ == 24:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 104
                        if not self.precpred(self._ctx, 30):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 30)")
                        self.state = 105
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==60 or _la==61):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 106
                        self.expression(31)
                        pass

                    elif la_ == 25:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 107
                        if not self.precpred(self._ctx, 29):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 29)")
                        self.state = 108
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==62 or _la==63):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 109
                        self.expression(30)
                        pass

                    elif la_ == 26:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 110
                        if not self.precpred(self._ctx, 28):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 28)")
                        self.state = 111
                        localctx.op = self.match(MathematicaParser.Intersection)
                        self.state = 112
                        self.expression(29)
                        pass

                    elif la_ == 27:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 113
                        if not self.precpred(self._ctx, 27):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 27)")
                        self.state = 114
                        localctx.op = self.match(MathematicaParser.Union)
                        self.state = 115
                        self.expression(28)
                        pass

                    elif la_ == 28:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 116
                        if not self.precpred(self._ctx, 26):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 26)")
                        self.state = 117
                        localctx.op = self.match(MathematicaParser.Span)
                        self.state = 118
                        self.expression(27)
                        pass

                    elif la_ == 29:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 119
                        if not self.precpred(self._ctx, 25):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 25)")
                        self.state = 120
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 67)) & ~0x3f) == 0 and ((1 << (_la - 67)) & 63) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 121
                        self.expression(26)
                        pass

                    elif la_ == 30:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 122
                        if not self.precpred(self._ctx, 24):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 24)")
                        self.state = 123
                        localctx.op = self.match(MathematicaParser.SameQ)
                        self.state = 124
                        self.expression(25)
                        pass

                    elif la_ == 31:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 125
                        if not self.precpred(self._ctx, 23):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 23)")
                        self.state = 126
                        localctx.op = self.match(MathematicaParser.UnsameQ)
                        self.state = 127
                        self.expression(24)
                        pass

                    elif la_ == 32:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 128
                        if not self.precpred(self._ctx, 22):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 22)")
                        self.state = 129
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==75 or _la==76):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 130
                        self.expression(23)
                        pass

                    elif la_ == 33:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 131
                        if not self.precpred(self._ctx, 20):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 20)")
                        self.state = 132
                        localctx.op = self.match(MathematicaParser.And)
                        self.state = 133
                        self.expression(21)
                        pass

                    elif la_ == 34:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 134
                        if not self.precpred(self._ctx, 19):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 19)")
                        self.state = 135
                        localctx.op = self.match(MathematicaParser.Xor)
                        self.state = 136
                        self.expression(20)
                        pass

                    elif la_ == 35:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 137
                        if not self.precpred(self._ctx, 18):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 18)")
                        self.state = 138
                        localctx.op = self.match(MathematicaParser.Or)
                        self.state = 139
                        self.expression(19)
                        pass

                    elif la_ == 36:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 140
                        if not self.precpred(self._ctx, 17):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 17)")
                        self.state = 141
                        localctx.op = self.match(MathematicaParser.Equivalent)
                        self.state = 142
                        self.expression(18)
                        pass

                    elif la_ == 37:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 143
                        if not self.precpred(self._ctx, 16):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 16)")
                        self.state = 144
                        localctx.op = self.match(MathematicaParser.Implies)
                        self.state = 145
                        self.expression(16)
                        pass

                    elif la_ == 38:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 146
                        if not self.precpred(self._ctx, 14):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 14)")
                        self.state = 147
                        localctx.op = self.match(MathematicaParser.Alternatives)
                        self.state = 148
                        self.expression(15)
                        pass

                    elif la_ == 39:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 149
                        if not self.precpred(self._ctx, 13):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 13)")
                        self.state = 150
                        localctx.op = self.match(MathematicaParser.COLON)
                        self.state = 151
                        self.expression(14)
                        pass

                    elif la_ == 40:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 152
                        if not self.precpred(self._ctx, 12):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 12)")
                        self.state = 153
                        localctx.op = self.match(MathematicaParser.StringExpression)
                        self.state = 154
                        self.expression(13)
                        pass

                    elif la_ == 41:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 155
                        if not self.precpred(self._ctx, 11):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 11)")
                        self.state = 156
                        localctx.op = self.match(MathematicaParser.Condition)
                        self.state = 157
                        self.expression(12)
                        pass

                    elif la_ == 42:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 158
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 159
                        localctx.op = self.match(MathematicaParser.TwoWayRule)
                        self.state = 160
                        self.expression(10)
                        pass

                    elif la_ == 43:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 161
                        if not self.precpred(self._ctx, 9):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 9)")
                        self.state = 162
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==90 or _la==91):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 163
                        self.expression(9)
                        pass

                    elif la_ == 44:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 164
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 165
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==92 or _la==93):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 166
                        self.expression(9)
                        pass

                    elif la_ == 45:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 167
                        if not self.precpred(self._ctx, 7):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 7)")
                        self.state = 168
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 94)) & ~0x3f) == 0 and ((1 << (_la - 94)) & 15) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 169
                        self.expression(7)
                        pass

                    elif la_ == 46:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 170
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 171
                        localctx.op = self.match(MathematicaParser.POSTFIX)
                        self.state = 172
                        self.expression(6)
                        pass

                    elif la_ == 47:
                        localctx = MathematicaParser.BinaryContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 173
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 174
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(((((_la - 100)) & ~0x3f) == 0 and ((1 << (_la - 100)) & 63) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 175
                        self.expression(3)
                        pass

                    elif la_ == 48:
                        localctx = MathematicaParser.ChainContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 176
                        if not self.precpred(self._ctx, 1):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 1)")
                        self.state = 177
                        localctx.op = self.match(MathematicaParser.CompoundExpression)
                        self.state = 178
                        self.expression(2)
                        pass

                    elif la_ == 49:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 179
                        if not self.precpred(self._ctx, 64):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 64)")
                        self.state = 180
                        localctx.op = self.match(MathematicaParser.MessageName)
                        pass

                    elif la_ == 50:
                        localctx = MathematicaParser.CallContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 181
                        if not self.precpred(self._ctx, 62):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 62)")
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
                        if not self.precpred(self._ctx, 61):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 61)")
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
                        if not self.precpred(self._ctx, 60):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 60)")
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
                        if not self.precpred(self._ctx, 59):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 59)")
                        self.state = 199
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==27 or _la==28):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 54:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 200
                        if not self.precpred(self._ctx, 52):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 52)")
                        self.state = 201
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==37 or _la==38):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 55:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 202
                        if not self.precpred(self._ctx, 51):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 51)")
                        self.state = 203
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 3848290697216) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 56:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 204
                        if not self.precpred(self._ctx, 49):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 49)")
                        self.state = 205
                        localctx.op = self.match(MathematicaParser.EXPONENT)
                        pass

                    elif la_ == 57:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 206
                        if not self.precpred(self._ctx, 15):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 15)")
                        self.state = 207
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==83 or _la==84):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

                    elif la_ == 58:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 208
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 209
                        localctx.op = self.match(MathematicaParser.Function)
                        pass

                    elif la_ == 59:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 210
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 211
                        localctx.op = self.match(MathematicaParser.Set)
                        self.state = 212
                        self.match(MathematicaParser.Dot)
                        pass

                    elif la_ == 60:
                        localctx = MathematicaParser.PostfixContext(self, MathematicaParser.ExpressionContext(self, _parentctx, _parentState))
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expression)
                        self.state = 213
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 214
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==11 or _la==12):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        pass

             
                self.state = 219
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
            self.state = 228
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & -1152903499692325378) != 0) or _la==77:
                self.state = 220
                localctx._expression = self.expression(0)
                localctx.items.append(localctx._expression)
                self.state = 225
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==25:
                    self.state = 221
                    self.match(MathematicaParser.COMMA)
                    self.state = 222
                    localctx._expression = self.expression(0)
                    localctx.items.append(localctx._expression)
                    self.state = 227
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
                return self.precpred(self._ctx, 63)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 57)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 56)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 55)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 54)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 53)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 50)
         

            if predIndex == 7:
                return self.precpred(self._ctx, 48)
         

            if predIndex == 8:
                return self.precpred(self._ctx, 46)
         

            if predIndex == 9:
                return self.precpred(self._ctx, 45)
         

            if predIndex == 10:
                return self.precpred(self._ctx, 44)
         

            if predIndex == 11:
                return self.precpred(self._ctx, 43)
         

            if predIndex == 12:
                return self.precpred(self._ctx, 42)
         

            if predIndex == 13:
                return self.precpred(self._ctx, 40)
         

            if predIndex == 14:
                return self.precpred(self._ctx, 39)
         

            if predIndex == 15:
                return self.precpred(self._ctx, 38)
         

            if predIndex == 16:
                return self.precpred(self._ctx, 37)
         

            if predIndex == 17:
                return self.precpred(self._ctx, 36)
         

            if predIndex == 18:
                return self.precpred(self._ctx, 35)
         

            if predIndex == 19:
                return self.precpred(self._ctx, 34)
         

            if predIndex == 20:
                return self.precpred(self._ctx, 33)
         

            if predIndex == 21:
                return self.precpred(self._ctx, 32)
         

            if predIndex == 22:
                return self.precpred(self._ctx, 31)
         

            if predIndex == 23:
                return self.precpred(self._ctx, 30)
         

            if predIndex == 24:
                return self.precpred(self._ctx, 29)
         

            if predIndex == 25:
                return self.precpred(self._ctx, 28)
         

            if predIndex == 26:
                return self.precpred(self._ctx, 27)
         

            if predIndex == 27:
                return self.precpred(self._ctx, 26)
         

            if predIndex == 28:
                return self.precpred(self._ctx, 25)
         

            if predIndex == 29:
                return self.precpred(self._ctx, 24)
         

            if predIndex == 30:
                return self.precpred(self._ctx, 23)
         

            if predIndex == 31:
                return self.precpred(self._ctx, 22)
         

            if predIndex == 32:
                return self.precpred(self._ctx, 20)
         

            if predIndex == 33:
                return self.precpred(self._ctx, 19)
         

            if predIndex == 34:
                return self.precpred(self._ctx, 18)
         

            if predIndex == 35:
                return self.precpred(self._ctx, 17)
         

            if predIndex == 36:
                return self.precpred(self._ctx, 16)
         

            if predIndex == 37:
                return self.precpred(self._ctx, 14)
         

            if predIndex == 38:
                return self.precpred(self._ctx, 13)
         

            if predIndex == 39:
                return self.precpred(self._ctx, 12)
         

            if predIndex == 40:
                return self.precpred(self._ctx, 11)
         

            if predIndex == 41:
                return self.precpred(self._ctx, 10)
         

            if predIndex == 42:
                return self.precpred(self._ctx, 9)
         

            if predIndex == 43:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 44:
                return self.precpred(self._ctx, 7)
         

            if predIndex == 45:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 46:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 47:
                return self.precpred(self._ctx, 1)
         

            if predIndex == 48:
                return self.precpred(self._ctx, 64)
         

            if predIndex == 49:
                return self.precpred(self._ctx, 62)
         

            if predIndex == 50:
                return self.precpred(self._ctx, 61)
         

            if predIndex == 51:
                return self.precpred(self._ctx, 60)
         

            if predIndex == 52:
                return self.precpred(self._ctx, 59)
         

            if predIndex == 53:
                return self.precpred(self._ctx, 52)
         

            if predIndex == 54:
                return self.precpred(self._ctx, 51)
         

            if predIndex == 55:
                return self.precpred(self._ctx, 49)
         

            if predIndex == 56:
                return self.precpred(self._ctx, 15)
         

            if predIndex == 57:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 58:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 59:
                return self.precpred(self._ctx, 2)
         




