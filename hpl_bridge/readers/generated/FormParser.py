# Generated from Form.g4 by ANTLR 4.13.2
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
        4,1,26,130,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,5,
        0,14,8,0,10,0,12,0,17,9,0,1,0,1,0,1,1,1,1,1,1,3,1,24,8,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,3,1,33,8,1,1,1,1,1,1,1,1,1,1,1,5,1,40,8,1,10,
        1,12,1,43,9,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,54,8,1,3,1,
        56,8,1,1,2,5,2,59,8,2,10,2,12,2,62,9,2,1,2,1,2,4,2,66,8,2,11,2,12,
        2,67,1,2,5,2,71,8,2,10,2,12,2,74,9,2,1,3,1,3,1,3,5,3,79,8,3,10,3,
        12,3,82,9,3,1,3,5,3,85,8,3,10,3,12,3,88,9,3,1,4,1,4,1,4,1,4,1,4,
        1,4,1,4,3,4,97,8,4,1,4,5,4,100,8,4,10,4,12,4,103,9,4,1,4,1,4,5,4,
        107,8,4,10,4,12,4,110,9,4,1,4,3,4,113,8,4,1,5,1,5,1,5,1,5,1,5,5,
        5,120,8,5,10,5,12,5,123,9,5,3,5,125,8,5,1,5,3,5,128,8,5,1,5,0,0,
        6,0,2,4,6,8,10,0,4,2,0,16,18,25,25,1,0,22,23,1,0,3,4,1,0,5,6,149,
        0,15,1,0,0,0,2,55,1,0,0,0,4,60,1,0,0,0,6,75,1,0,0,0,8,96,1,0,0,0,
        10,127,1,0,0,0,12,14,3,2,1,0,13,12,1,0,0,0,14,17,1,0,0,0,15,13,1,
        0,0,0,15,16,1,0,0,0,16,18,1,0,0,0,17,15,1,0,0,0,18,19,5,0,0,1,19,
        1,1,0,0,0,20,56,7,0,0,0,21,23,7,1,0,0,22,24,5,1,0,0,23,22,1,0,0,
        0,23,24,1,0,0,0,24,25,1,0,0,0,25,26,3,4,2,0,26,27,5,2,0,0,27,28,
        3,4,2,0,28,29,5,18,0,0,29,56,1,0,0,0,30,32,5,24,0,0,31,33,5,1,0,
        0,32,31,1,0,0,0,32,33,1,0,0,0,33,34,1,0,0,0,34,35,3,4,2,0,35,36,
        5,2,0,0,36,41,3,4,2,0,37,38,5,1,0,0,38,40,3,4,2,0,39,37,1,0,0,0,
        40,43,1,0,0,0,41,39,1,0,0,0,41,42,1,0,0,0,42,44,1,0,0,0,43,41,1,
        0,0,0,44,45,5,18,0,0,45,56,1,0,0,0,46,53,3,4,2,0,47,48,5,2,0,0,48,
        49,3,4,2,0,49,50,5,18,0,0,50,54,1,0,0,0,51,54,5,18,0,0,52,54,5,0,
        0,1,53,47,1,0,0,0,53,51,1,0,0,0,53,52,1,0,0,0,54,56,1,0,0,0,55,20,
        1,0,0,0,55,21,1,0,0,0,55,30,1,0,0,0,55,46,1,0,0,0,56,3,1,0,0,0,57,
        59,7,2,0,0,58,57,1,0,0,0,59,62,1,0,0,0,60,58,1,0,0,0,60,61,1,0,0,
        0,61,63,1,0,0,0,62,60,1,0,0,0,63,72,3,6,3,0,64,66,7,2,0,0,65,64,
        1,0,0,0,66,67,1,0,0,0,67,65,1,0,0,0,67,68,1,0,0,0,68,69,1,0,0,0,
        69,71,3,6,3,0,70,65,1,0,0,0,71,74,1,0,0,0,72,70,1,0,0,0,72,73,1,
        0,0,0,73,5,1,0,0,0,74,72,1,0,0,0,75,86,3,8,4,0,76,80,7,3,0,0,77,
        79,7,2,0,0,78,77,1,0,0,0,79,82,1,0,0,0,80,78,1,0,0,0,80,81,1,0,0,
        0,81,83,1,0,0,0,82,80,1,0,0,0,83,85,3,8,4,0,84,76,1,0,0,0,85,88,
        1,0,0,0,86,84,1,0,0,0,86,87,1,0,0,0,87,7,1,0,0,0,88,86,1,0,0,0,89,
        97,5,12,0,0,90,97,5,13,0,0,91,97,5,14,0,0,92,97,5,11,0,0,93,97,5,
        10,0,0,94,97,5,9,0,0,95,97,3,10,5,0,96,89,1,0,0,0,96,90,1,0,0,0,
        96,91,1,0,0,0,96,92,1,0,0,0,96,93,1,0,0,0,96,94,1,0,0,0,96,95,1,
        0,0,0,97,101,1,0,0,0,98,100,3,10,5,0,99,98,1,0,0,0,100,103,1,0,0,
        0,101,99,1,0,0,0,101,102,1,0,0,0,102,112,1,0,0,0,103,101,1,0,0,0,
        104,108,5,15,0,0,105,107,7,2,0,0,106,105,1,0,0,0,107,110,1,0,0,0,
        108,106,1,0,0,0,108,109,1,0,0,0,109,111,1,0,0,0,110,108,1,0,0,0,
        111,113,3,8,4,0,112,104,1,0,0,0,112,113,1,0,0,0,113,9,1,0,0,0,114,
        128,5,26,0,0,115,124,5,7,0,0,116,121,3,4,2,0,117,118,5,1,0,0,118,
        120,3,4,2,0,119,117,1,0,0,0,120,123,1,0,0,0,121,119,1,0,0,0,121,
        122,1,0,0,0,122,125,1,0,0,0,123,121,1,0,0,0,124,116,1,0,0,0,124,
        125,1,0,0,0,125,126,1,0,0,0,126,128,5,8,0,0,127,114,1,0,0,0,127,
        115,1,0,0,0,128,11,1,0,0,0,18,15,23,32,41,53,55,60,67,72,80,86,96,
        101,108,112,121,124,127
    ]

class FormParser ( Parser ):

    grammarFileName = "Form.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "','", "'='", "'+'", "'-'", "'*'", "'/'", 
                     "'('", "')'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "NAME", "WILDCARD", "BRACKETED", "INTEGER", 
                      "DECIMAL", "STRING", "POWER", "DIRECTIVE", "MODULE_END", 
                      "END", "NEWLINE", "SPACE", "UNKNOWN", "LOCAL", "IDENTIFY", 
                      "FILL", "COMMAND", "REPEAT" ]

    RULE_program = 0
    RULE_statement = 1
    RULE_total = 2
    RULE_product = 3
    RULE_factor = 4
    RULE_enclosed = 5

    ruleNames =  [ "program", "statement", "total", "product", "factor", 
                   "enclosed" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    NAME=9
    WILDCARD=10
    BRACKETED=11
    INTEGER=12
    DECIMAL=13
    STRING=14
    POWER=15
    DIRECTIVE=16
    MODULE_END=17
    END=18
    NEWLINE=19
    SPACE=20
    UNKNOWN=21
    LOCAL=22
    IDENTIFY=23
    FILL=24
    COMMAND=25
    REPEAT=26

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(FormParser.EOF, 0)

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.StatementContext)
            else:
                return self.getTypedRuleContext(FormParser.StatementContext,i)


        def getRuleIndex(self):
            return FormParser.RULE_program




    def program(self):

        localctx = FormParser.ProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_program)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 15
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 130514584) != 0):
                self.state = 12
                self.statement()
                self.state = 17
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 18
            self.match(FormParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def DIRECTIVE(self):
            return self.getToken(FormParser.DIRECTIVE, 0)

        def MODULE_END(self):
            return self.getToken(FormParser.MODULE_END, 0)

        def COMMAND(self):
            return self.getToken(FormParser.COMMAND, 0)

        def END(self):
            return self.getToken(FormParser.END, 0)

        def total(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.TotalContext)
            else:
                return self.getTypedRuleContext(FormParser.TotalContext,i)


        def LOCAL(self):
            return self.getToken(FormParser.LOCAL, 0)

        def IDENTIFY(self):
            return self.getToken(FormParser.IDENTIFY, 0)

        def FILL(self):
            return self.getToken(FormParser.FILL, 0)

        def EOF(self):
            return self.getToken(FormParser.EOF, 0)

        def getRuleIndex(self):
            return FormParser.RULE_statement




    def statement(self):

        localctx = FormParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 55
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16, 17, 18, 25]:
                self.enterOuterAlt(localctx, 1)
                self.state = 20
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 34013184) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [22, 23]:
                self.enterOuterAlt(localctx, 2)
                self.state = 21
                _la = self._input.LA(1)
                if not(_la==22 or _la==23):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 23
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 22
                    self.match(FormParser.T__0)


                self.state = 25
                self.total()
                self.state = 26
                self.match(FormParser.T__1)
                self.state = 27
                self.total()
                self.state = 28
                self.match(FormParser.END)
                pass
            elif token in [24]:
                self.enterOuterAlt(localctx, 3)
                self.state = 30
                self.match(FormParser.FILL)
                self.state = 32
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 31
                    self.match(FormParser.T__0)


                self.state = 34
                self.total()
                self.state = 35
                self.match(FormParser.T__1)
                self.state = 36
                self.total()
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==1:
                    self.state = 37
                    self.match(FormParser.T__0)
                    self.state = 38
                    self.total()
                    self.state = 43
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 44
                self.match(FormParser.END)
                pass
            elif token in [3, 4, 7, 9, 10, 11, 12, 13, 14, 26]:
                self.enterOuterAlt(localctx, 4)
                self.state = 46
                self.total()
                self.state = 53
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [2]:
                    self.state = 47
                    self.match(FormParser.T__1)
                    self.state = 48
                    self.total()
                    self.state = 49
                    self.match(FormParser.END)
                    pass
                elif token in [18]:
                    self.state = 51
                    self.match(FormParser.END)
                    pass
                elif token in [-1]:
                    self.state = 52
                    self.match(FormParser.EOF)
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TotalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def product(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.ProductContext)
            else:
                return self.getTypedRuleContext(FormParser.ProductContext,i)


        def getRuleIndex(self):
            return FormParser.RULE_total




    def total(self):

        localctx = FormParser.TotalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_total)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 60
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3 or _la==4:
                self.state = 57
                _la = self._input.LA(1)
                if not(_la==3 or _la==4):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 62
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 63
            self.product()
            self.state = 72
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3 or _la==4:
                self.state = 65 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 64
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 67 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==3 or _la==4):
                        break

                self.state = 69
                self.product()
                self.state = 74
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ProductContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def factor(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.FactorContext)
            else:
                return self.getTypedRuleContext(FormParser.FactorContext,i)


        def getRuleIndex(self):
            return FormParser.RULE_product




    def product(self):

        localctx = FormParser.ProductContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_product)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 75
            self.factor()
            self.state = 86
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==5 or _la==6:
                self.state = 76
                _la = self._input.LA(1)
                if not(_la==5 or _la==6):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 80
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==3 or _la==4:
                    self.state = 77
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 82
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 83
                self.factor()
                self.state = 88
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FactorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def INTEGER(self):
            return self.getToken(FormParser.INTEGER, 0)

        def DECIMAL(self):
            return self.getToken(FormParser.DECIMAL, 0)

        def STRING(self):
            return self.getToken(FormParser.STRING, 0)

        def BRACKETED(self):
            return self.getToken(FormParser.BRACKETED, 0)

        def WILDCARD(self):
            return self.getToken(FormParser.WILDCARD, 0)

        def NAME(self):
            return self.getToken(FormParser.NAME, 0)

        def enclosed(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.EnclosedContext)
            else:
                return self.getTypedRuleContext(FormParser.EnclosedContext,i)


        def POWER(self):
            return self.getToken(FormParser.POWER, 0)

        def factor(self):
            return self.getTypedRuleContext(FormParser.FactorContext,0)


        def getRuleIndex(self):
            return FormParser.RULE_factor




    def factor(self):

        localctx = FormParser.FactorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_factor)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 96
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [12]:
                self.state = 89
                self.match(FormParser.INTEGER)
                pass
            elif token in [13]:
                self.state = 90
                self.match(FormParser.DECIMAL)
                pass
            elif token in [14]:
                self.state = 91
                self.match(FormParser.STRING)
                pass
            elif token in [11]:
                self.state = 92
                self.match(FormParser.BRACKETED)
                pass
            elif token in [10]:
                self.state = 93
                self.match(FormParser.WILDCARD)
                pass
            elif token in [9]:
                self.state = 94
                self.match(FormParser.NAME)
                pass
            elif token in [7, 26]:
                self.state = 95
                self.enclosed()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 101
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==7 or _la==26:
                self.state = 98
                self.enclosed()
                self.state = 103
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 112
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 104
                self.match(FormParser.POWER)
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==3 or _la==4:
                    self.state = 105
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 110
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 111
                self.factor()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EnclosedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REPEAT(self):
            return self.getToken(FormParser.REPEAT, 0)

        def total(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FormParser.TotalContext)
            else:
                return self.getTypedRuleContext(FormParser.TotalContext,i)


        def getRuleIndex(self):
            return FormParser.RULE_enclosed




    def enclosed(self):

        localctx = FormParser.EnclosedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_enclosed)
        self._la = 0 # Token type
        try:
            self.state = 127
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [26]:
                self.enterOuterAlt(localctx, 1)
                self.state = 114
                self.match(FormParser.REPEAT)
                pass
            elif token in [7]:
                self.enterOuterAlt(localctx, 2)
                self.state = 115
                self.match(FormParser.T__6)
                self.state = 124
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 67141272) != 0):
                    self.state = 116
                    self.total()
                    self.state = 121
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 117
                        self.match(FormParser.T__0)
                        self.state = 118
                        self.total()
                        self.state = 123
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 126
                self.match(FormParser.T__7)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





