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
        4,1,26,114,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,0,5,
        0,14,8,0,10,0,12,0,17,9,0,1,0,1,0,1,1,1,1,1,1,3,1,24,8,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,38,8,1,3,1,40,8,1,1,
        2,5,2,43,8,2,10,2,12,2,46,9,2,1,2,1,2,4,2,50,8,2,11,2,12,2,51,1,
        2,5,2,55,8,2,10,2,12,2,58,9,2,1,3,1,3,1,3,5,3,63,8,3,10,3,12,3,66,
        9,3,1,3,5,3,69,8,3,10,3,12,3,72,9,3,1,4,1,4,1,4,1,4,1,4,1,4,1,4,
        3,4,81,8,4,1,4,5,4,84,8,4,10,4,12,4,87,9,4,1,4,1,4,5,4,91,8,4,10,
        4,12,4,94,9,4,1,4,3,4,97,8,4,1,5,1,5,1,5,1,5,1,5,5,5,104,8,5,10,
        5,12,5,107,9,5,3,5,109,8,5,1,5,3,5,112,8,5,1,5,0,0,6,0,2,4,6,8,10,
        0,4,2,0,16,18,25,25,1,0,22,24,1,0,3,4,1,0,5,6,130,0,15,1,0,0,0,2,
        39,1,0,0,0,4,44,1,0,0,0,6,59,1,0,0,0,8,80,1,0,0,0,10,111,1,0,0,0,
        12,14,3,2,1,0,13,12,1,0,0,0,14,17,1,0,0,0,15,13,1,0,0,0,15,16,1,
        0,0,0,16,18,1,0,0,0,17,15,1,0,0,0,18,19,5,0,0,1,19,1,1,0,0,0,20,
        40,7,0,0,0,21,23,7,1,0,0,22,24,5,1,0,0,23,22,1,0,0,0,23,24,1,0,0,
        0,24,25,1,0,0,0,25,26,3,4,2,0,26,27,5,2,0,0,27,28,3,4,2,0,28,29,
        5,18,0,0,29,40,1,0,0,0,30,37,3,4,2,0,31,32,5,2,0,0,32,33,3,4,2,0,
        33,34,5,18,0,0,34,38,1,0,0,0,35,38,5,18,0,0,36,38,5,0,0,1,37,31,
        1,0,0,0,37,35,1,0,0,0,37,36,1,0,0,0,38,40,1,0,0,0,39,20,1,0,0,0,
        39,21,1,0,0,0,39,30,1,0,0,0,40,3,1,0,0,0,41,43,7,2,0,0,42,41,1,0,
        0,0,43,46,1,0,0,0,44,42,1,0,0,0,44,45,1,0,0,0,45,47,1,0,0,0,46,44,
        1,0,0,0,47,56,3,6,3,0,48,50,7,2,0,0,49,48,1,0,0,0,50,51,1,0,0,0,
        51,49,1,0,0,0,51,52,1,0,0,0,52,53,1,0,0,0,53,55,3,6,3,0,54,49,1,
        0,0,0,55,58,1,0,0,0,56,54,1,0,0,0,56,57,1,0,0,0,57,5,1,0,0,0,58,
        56,1,0,0,0,59,70,3,8,4,0,60,64,7,3,0,0,61,63,7,2,0,0,62,61,1,0,0,
        0,63,66,1,0,0,0,64,62,1,0,0,0,64,65,1,0,0,0,65,67,1,0,0,0,66,64,
        1,0,0,0,67,69,3,8,4,0,68,60,1,0,0,0,69,72,1,0,0,0,70,68,1,0,0,0,
        70,71,1,0,0,0,71,7,1,0,0,0,72,70,1,0,0,0,73,81,5,12,0,0,74,81,5,
        13,0,0,75,81,5,14,0,0,76,81,5,11,0,0,77,81,5,10,0,0,78,81,5,9,0,
        0,79,81,3,10,5,0,80,73,1,0,0,0,80,74,1,0,0,0,80,75,1,0,0,0,80,76,
        1,0,0,0,80,77,1,0,0,0,80,78,1,0,0,0,80,79,1,0,0,0,81,85,1,0,0,0,
        82,84,3,10,5,0,83,82,1,0,0,0,84,87,1,0,0,0,85,83,1,0,0,0,85,86,1,
        0,0,0,86,96,1,0,0,0,87,85,1,0,0,0,88,92,5,15,0,0,89,91,7,2,0,0,90,
        89,1,0,0,0,91,94,1,0,0,0,92,90,1,0,0,0,92,93,1,0,0,0,93,95,1,0,0,
        0,94,92,1,0,0,0,95,97,3,8,4,0,96,88,1,0,0,0,96,97,1,0,0,0,97,9,1,
        0,0,0,98,112,5,26,0,0,99,108,5,7,0,0,100,105,3,4,2,0,101,102,5,1,
        0,0,102,104,3,4,2,0,103,101,1,0,0,0,104,107,1,0,0,0,105,103,1,0,
        0,0,105,106,1,0,0,0,106,109,1,0,0,0,107,105,1,0,0,0,108,100,1,0,
        0,0,108,109,1,0,0,0,109,110,1,0,0,0,110,112,5,8,0,0,111,98,1,0,0,
        0,111,99,1,0,0,0,112,11,1,0,0,0,16,15,23,37,39,44,51,56,64,70,80,
        85,92,96,105,108,111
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
            self.state = 39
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
            elif token in [22, 23, 24]:
                self.enterOuterAlt(localctx, 2)
                self.state = 21
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 29360128) != 0)):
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
            elif token in [3, 4, 7, 9, 10, 11, 12, 13, 14, 26]:
                self.enterOuterAlt(localctx, 3)
                self.state = 30
                self.total()
                self.state = 37
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [2]:
                    self.state = 31
                    self.match(FormParser.T__1)
                    self.state = 32
                    self.total()
                    self.state = 33
                    self.match(FormParser.END)
                    pass
                elif token in [18]:
                    self.state = 35
                    self.match(FormParser.END)
                    pass
                elif token in [-1]:
                    self.state = 36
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
            self.state = 44
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3 or _la==4:
                self.state = 41
                _la = self._input.LA(1)
                if not(_la==3 or _la==4):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 46
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 47
            self.product()
            self.state = 56
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3 or _la==4:
                self.state = 49 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 48
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 51 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==3 or _la==4):
                        break

                self.state = 53
                self.product()
                self.state = 58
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
            self.state = 59
            self.factor()
            self.state = 70
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==5 or _la==6:
                self.state = 60
                _la = self._input.LA(1)
                if not(_la==5 or _la==6):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 64
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==3 or _la==4:
                    self.state = 61
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 66
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 67
                self.factor()
                self.state = 72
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
            self.state = 80
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [12]:
                self.state = 73
                self.match(FormParser.INTEGER)
                pass
            elif token in [13]:
                self.state = 74
                self.match(FormParser.DECIMAL)
                pass
            elif token in [14]:
                self.state = 75
                self.match(FormParser.STRING)
                pass
            elif token in [11]:
                self.state = 76
                self.match(FormParser.BRACKETED)
                pass
            elif token in [10]:
                self.state = 77
                self.match(FormParser.WILDCARD)
                pass
            elif token in [9]:
                self.state = 78
                self.match(FormParser.NAME)
                pass
            elif token in [7, 26]:
                self.state = 79
                self.enclosed()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 85
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==7 or _la==26:
                self.state = 82
                self.enclosed()
                self.state = 87
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 96
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 88
                self.match(FormParser.POWER)
                self.state = 92
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==3 or _la==4:
                    self.state = 89
                    _la = self._input.LA(1)
                    if not(_la==3 or _la==4):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 94
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 95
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
            self.state = 111
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [26]:
                self.enterOuterAlt(localctx, 1)
                self.state = 98
                self.match(FormParser.REPEAT)
                pass
            elif token in [7]:
                self.enterOuterAlt(localctx, 2)
                self.state = 99
                self.match(FormParser.T__6)
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 67141272) != 0):
                    self.state = 100
                    self.total()
                    self.state = 105
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while _la==1:
                        self.state = 101
                        self.match(FormParser.T__0)
                        self.state = 102
                        self.total()
                        self.state = 107
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 110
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





