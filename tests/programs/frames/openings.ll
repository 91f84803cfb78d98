; ModuleID = 'openings.c'
source_filename = "openings.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.triple = type { i32, i32, i32 }
%struct.pair = type { i32, i32 }

; Function Attrs: noinline nounwind
define i8* @memcpy(i8* %0, i8* %1, i64 zeroext %2) #0 !dbg !14 {
  %4 = alloca i8*, align 8
  %5 = alloca i8*, align 8
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  store i8* %0, i8** %4, align 8
  call void @llvm.dbg.declare(metadata i8** %4, metadata !21, metadata !DIExpression()), !dbg !22
  store i8* %1, i8** %5, align 8
  call void @llvm.dbg.declare(metadata i8** %5, metadata !23, metadata !DIExpression()), !dbg !24
  store i64 %2, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !25, metadata !DIExpression()), !dbg !26
  call void @llvm.dbg.declare(metadata i64* %7, metadata !27, metadata !DIExpression()), !dbg !29
  store i64 0, i64* %7, align 8, !dbg !29
  br label %8, !dbg !30

8:                                                ; preds = %20, %3
  %9 = load i64, i64* %7, align 8, !dbg !31
  %10 = load i64, i64* %6, align 8, !dbg !33
  %11 = icmp ult i64 %9, %10, !dbg !34
  br i1 %11, label %12, label %23, !dbg !35

12:                                               ; preds = %8
  %13 = load i8*, i8** %5, align 8, !dbg !36
  %14 = load i64, i64* %7, align 8, !dbg !37
  %15 = getelementptr inbounds i8, i8* %13, i64 %14, !dbg !38
  %16 = load i8, i8* %15, align 1, !dbg !38
  %17 = load i8*, i8** %4, align 8, !dbg !39
  %18 = load i64, i64* %7, align 8, !dbg !40
  %19 = getelementptr inbounds i8, i8* %17, i64 %18, !dbg !41
  store i8 %16, i8* %19, align 1, !dbg !42
  br label %20, !dbg !41

20:                                               ; preds = %12
  %21 = load i64, i64* %7, align 8, !dbg !43
  %22 = add i64 %21, 1, !dbg !43
  store i64 %22, i64* %7, align 8, !dbg !43
  br label %8, !dbg !44, !llvm.loop !45

23:                                               ; preds = %8
  %24 = load i8*, i8** %4, align 8, !dbg !48
  ret i8* %24, !dbg !49
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind
define i64 @count_down(i64 signext %0, i1 zeroext %1) #0 !dbg !50 {
  %3 = alloca i64, align 8
  %4 = alloca i8, align 1
  store i64 %0, i64* %3, align 8
  call void @llvm.dbg.declare(metadata i64* %3, metadata !55, metadata !DIExpression()), !dbg !56
  %5 = zext i1 %1 to i8
  store i8 %5, i8* %4, align 1
  call void @llvm.dbg.declare(metadata i8* %4, metadata !57, metadata !DIExpression()), !dbg !58
  br label %6, !dbg !59

6:                                                ; preds = %9, %2
  %7 = load i64, i64* %3, align 8, !dbg !60
  %8 = icmp sgt i64 %7, 0, !dbg !61
  br i1 %8, label %9, label %17, !dbg !59

9:                                                ; preds = %6
  %10 = load i8, i8* %4, align 1, !dbg !62
  %11 = trunc i8 %10 to i1, !dbg !62
  %12 = zext i1 %11 to i32, !dbg !62
  %13 = add nsw i32 1, %12, !dbg !63
  %14 = sext i32 %13 to i64, !dbg !64
  %15 = load i64, i64* %3, align 8, !dbg !65
  %16 = sub nsw i64 %15, %14, !dbg !65
  store i64 %16, i64* %3, align 8, !dbg !65
  br label %6, !dbg !59, !llvm.loop !66

17:                                               ; preds = %6
  %18 = load i64, i64* %3, align 8, !dbg !67
  ret i64 %18, !dbg !68
}

; Function Attrs: noinline nounwind
define i64 @fifth(i64 signext %0, i64 signext %1, i64 signext %2, i64 signext %3, i16 signext %4) #0 !dbg !69 {
  %6 = alloca i64, align 8
  %7 = alloca i64, align 8
  %8 = alloca i64, align 8
  %9 = alloca i64, align 8
  %10 = alloca i16, align 2
  store i64 %0, i64* %6, align 8
  call void @llvm.dbg.declare(metadata i64* %6, metadata !73, metadata !DIExpression()), !dbg !74
  store i64 %1, i64* %7, align 8
  call void @llvm.dbg.declare(metadata i64* %7, metadata !75, metadata !DIExpression()), !dbg !76
  store i64 %2, i64* %8, align 8
  call void @llvm.dbg.declare(metadata i64* %8, metadata !77, metadata !DIExpression()), !dbg !78
  store i64 %3, i64* %9, align 8
  call void @llvm.dbg.declare(metadata i64* %9, metadata !79, metadata !DIExpression()), !dbg !80
  store i16 %4, i16* %10, align 2
  call void @llvm.dbg.declare(metadata i16* %10, metadata !81, metadata !DIExpression()), !dbg !82
  br label %11, !dbg !83

11:                                               ; preds = %15, %5
  %12 = load i16, i16* %10, align 2, !dbg !84
  %13 = sext i16 %12 to i32, !dbg !84
  %14 = icmp slt i32 %13, 0, !dbg !85
  br i1 %14, label %15, label %18, !dbg !83

15:                                               ; preds = %11
  %16 = load i16, i16* %10, align 2, !dbg !86
  %17 = add i16 %16, 1, !dbg !86
  store i16 %17, i16* %10, align 2, !dbg !86
  br label %11, !dbg !83, !llvm.loop !87

18:                                               ; preds = %11
  %19 = load i64, i64* %6, align 8, !dbg !88
  %20 = load i64, i64* %7, align 8, !dbg !89
  %21 = add nsw i64 %19, %20, !dbg !90
  %22 = load i64, i64* %8, align 8, !dbg !91
  %23 = add nsw i64 %21, %22, !dbg !92
  %24 = load i64, i64* %9, align 8, !dbg !93
  %25 = add nsw i64 %23, %24, !dbg !94
  %26 = load i16, i16* %10, align 2, !dbg !95
  %27 = sext i16 %26 to i64, !dbg !95
  %28 = add nsw i64 %25, %27, !dbg !96
  ret i64 %28, !dbg !97
}

; Function Attrs: noinline nounwind
define signext i32 @volume(i64 inreg %0, i32 inreg %1, i32 signext %2) #0 !dbg !98 {
  %4 = alloca %struct.triple, align 4
  %5 = alloca { i64, i32 }, align 4
  %6 = alloca i32, align 4
  %7 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %5, i32 0, i32 0
  store i64 %0, i64* %7, align 4
  %8 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %5, i32 0, i32 1
  store i32 %1, i32* %8, align 4
  %9 = bitcast %struct.triple* %4 to i8*
  %10 = bitcast { i64, i32 }* %5 to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %9, i8* align 4 %10, i64 12, i1 false)
  call void @llvm.dbg.declare(metadata %struct.triple* %4, metadata !107, metadata !DIExpression()), !dbg !108
  store i32 %2, i32* %6, align 4
  call void @llvm.dbg.declare(metadata i32* %6, metadata !109, metadata !DIExpression()), !dbg !110
  %11 = getelementptr inbounds %struct.triple, %struct.triple* %4, i32 0, i32 0, !dbg !111
  %12 = load i32, i32* %11, align 4, !dbg !111
  %13 = getelementptr inbounds %struct.triple, %struct.triple* %4, i32 0, i32 1, !dbg !112
  %14 = load i32, i32* %13, align 4, !dbg !112
  %15 = mul nsw i32 %12, %14, !dbg !113
  %16 = getelementptr inbounds %struct.triple, %struct.triple* %4, i32 0, i32 2, !dbg !114
  %17 = load i32, i32* %16, align 4, !dbg !114
  %18 = mul nsw i32 %15, %17, !dbg !115
  %19 = load i32, i32* %6, align 4, !dbg !116
  %20 = mul nsw i32 %18, %19, !dbg !117
  ret i32 %20, !dbg !118
}

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind
define signext i32 @width(i64 inreg %0) #0 !dbg !119 {
  %2 = alloca %struct.pair, align 4
  %3 = bitcast %struct.pair* %2 to i64*
  store i64 %0, i64* %3, align 4
  call void @llvm.dbg.declare(metadata %struct.pair* %2, metadata !126, metadata !DIExpression()), !dbg !127
  %4 = getelementptr inbounds %struct.pair, %struct.pair* %2, i32 0, i32 1, !dbg !128
  %5 = load i32, i32* %4, align 4, !dbg !128
  %6 = getelementptr inbounds %struct.pair, %struct.pair* %2, i32 0, i32 0, !dbg !129
  %7 = load i32, i32* %6, align 4, !dbg !129
  %8 = sub nsw i32 %5, %7, !dbg !130
  ret i32 %8, !dbg !131
}

; Function Attrs: noinline nounwind
define i64 @first_of(i64 signext %0, ...) #0 !dbg !132 {
  %2 = alloca i64, align 8
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !135, metadata !DIExpression()), !dbg !136
  call void @llvm.dbg.declare(metadata i8** %3, metadata !137, metadata !DIExpression()), !dbg !139
  %5 = bitcast i8** %3 to i8*, !dbg !140
  call void @llvm.va_start(i8* %5), !dbg !140
  call void @llvm.dbg.declare(metadata i64* %4, metadata !141, metadata !DIExpression()), !dbg !142
  %6 = load i8*, i8** %3, align 8, !dbg !143
  %7 = getelementptr inbounds i8, i8* %6, i64 8, !dbg !143
  store i8* %7, i8** %3, align 8, !dbg !143
  %8 = bitcast i8* %6 to i64*, !dbg !143
  %9 = load i64, i64* %8, align 8, !dbg !143
  store i64 %9, i64* %4, align 8, !dbg !142
  %10 = bitcast i8** %3 to i8*, !dbg !144
  call void @llvm.va_end(i8* %10), !dbg !144
  %11 = load i64, i64* %4, align 8, !dbg !145
  %12 = load i64, i64* %2, align 8, !dbg !146
  %13 = add nsw i64 %11, %12, !dbg !147
  ret i64 %13, !dbg !148
}

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_start(i8*) #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.va_end(i8*) #3

; Function Attrs: noinline nounwind
define i64 @twins(i64 signext %0) #0 !dbg !149 {
  %2 = alloca i64, align 8
  %3 = alloca i64, align 8
  %4 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !152, metadata !DIExpression()), !dbg !153
  call void @llvm.dbg.declare(metadata i64* %3, metadata !154, metadata !DIExpression()), !dbg !156
  %5 = load i64, i64* %2, align 8, !dbg !157
  %6 = add nsw i64 %5, 1, !dbg !158
  store i64 %6, i64* %3, align 8, !dbg !156
  %7 = load i64, i64* %3, align 8, !dbg !159
  %8 = load i64, i64* %2, align 8, !dbg !160
  %9 = add nsw i64 %8, %7, !dbg !160
  store i64 %9, i64* %2, align 8, !dbg !160
  call void @llvm.dbg.declare(metadata i64* %4, metadata !161, metadata !DIExpression()), !dbg !163
  %10 = load i64, i64* %2, align 8, !dbg !164
  %11 = add nsw i64 %10, 2, !dbg !165
  store i64 %11, i64* %4, align 8, !dbg !163
  %12 = load i64, i64* %4, align 8, !dbg !166
  %13 = load i64, i64* %2, align 8, !dbg !167
  %14 = add nsw i64 %13, %12, !dbg !167
  store i64 %14, i64* %2, align 8, !dbg !167
  %15 = load i64, i64* %2, align 8, !dbg !168
  ret i64 %15, !dbg !169
}

; Function Attrs: noinline nounwind
define signext i32 @main() #0 !dbg !170 {
  %1 = alloca %struct.triple, align 4
  %2 = alloca %struct.pair, align 4
  %3 = alloca i64, align 8
  %4 = alloca { i64, i32 }, align 4
  call void @llvm.dbg.declare(metadata %struct.triple* %1, metadata !173, metadata !DIExpression()), !dbg !174
  call void @llvm.dbg.declare(metadata %struct.pair* %2, metadata !175, metadata !DIExpression()), !dbg !176
  %5 = getelementptr inbounds %struct.triple, %struct.triple* %1, i32 0, i32 0, !dbg !177
  store i32 2, i32* %5, align 4, !dbg !178
  %6 = getelementptr inbounds %struct.triple, %struct.triple* %1, i32 0, i32 1, !dbg !179
  store i32 3, i32* %6, align 4, !dbg !180
  %7 = getelementptr inbounds %struct.triple, %struct.triple* %1, i32 0, i32 2, !dbg !181
  store i32 4, i32* %7, align 4, !dbg !182
  %8 = getelementptr inbounds %struct.pair, %struct.pair* %2, i32 0, i32 0, !dbg !183
  store i32 5, i32* %8, align 4, !dbg !184
  %9 = getelementptr inbounds %struct.pair, %struct.pair* %2, i32 0, i32 1, !dbg !185
  store i32 12, i32* %9, align 4, !dbg !186
  call void @llvm.dbg.declare(metadata i64* %3, metadata !187, metadata !DIExpression()), !dbg !188
  %10 = call i64 @count_down(i64 signext 6, i1 zeroext true) #4, !dbg !189
  store i64 %10, i64* %3, align 8, !dbg !188
  %11 = call i64 @fifth(i64 signext 1, i64 signext 2, i64 signext 3, i64 signext 4, i16 signext -2) #4, !dbg !190
  %12 = load i64, i64* %3, align 8, !dbg !191
  %13 = add nsw i64 %12, %11, !dbg !191
  store i64 %13, i64* %3, align 8, !dbg !191
  %14 = bitcast { i64, i32 }* %4 to i8*, !dbg !192
  %15 = bitcast %struct.triple* %1 to i8*, !dbg !192
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* align 4 %14, i8* align 4 %15, i64 12, i1 false), !dbg !192
  %16 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %4, i32 0, i32 0, !dbg !192
  %17 = load i64, i64* %16, align 4, !dbg !192
  %18 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %4, i32 0, i32 1, !dbg !192
  %19 = load i32, i32* %18, align 4, !dbg !192
  %20 = call signext i32 @volume(i64 inreg %17, i32 inreg %19, i32 signext 10) #4, !dbg !192
  %21 = sext i32 %20 to i64, !dbg !192
  %22 = load i64, i64* %3, align 8, !dbg !193
  %23 = add nsw i64 %22, %21, !dbg !193
  store i64 %23, i64* %3, align 8, !dbg !193
  %24 = bitcast %struct.pair* %2 to { i64 }*, !dbg !194
  %25 = getelementptr inbounds { i64 }, { i64 }* %24, i32 0, i32 0, !dbg !194
  %26 = load i64, i64* %25, align 4, !dbg !194
  %27 = call signext i32 @width(i64 inreg %26) #4, !dbg !194
  %28 = sext i32 %27 to i64, !dbg !194
  %29 = load i64, i64* %3, align 8, !dbg !195
  %30 = add nsw i64 %29, %28, !dbg !195
  store i64 %30, i64* %3, align 8, !dbg !195
  %31 = call i64 (i64, ...) @first_of(i64 signext 2, i64 signext 30, i64 signext 40) #4, !dbg !196
  %32 = load i64, i64* %3, align 8, !dbg !197
  %33 = add nsw i64 %32, %31, !dbg !197
  store i64 %33, i64* %3, align 8, !dbg !197
  %34 = call i64 @twins(i64 signext 1) #4, !dbg !198
  %35 = load i64, i64* %3, align 8, !dbg !199
  %36 = add nsw i64 %35, %34, !dbg !199
  store i64 %36, i64* %3, align 8, !dbg !199
  %37 = load i64, i64* %3, align 8, !dbg !200
  %38 = icmp ne i64 %37, 298, !dbg !201
  %39 = zext i1 %38 to i32, !dbg !201
  ret i32 %39, !dbg !202
}

attributes #0 = { noinline nounwind "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { argmemonly nofree nounwind willreturn }
attributes #3 = { nofree nosync nounwind willreturn }
attributes #4 = { nobuiltin "no-builtins" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!8, !9, !10, !11, !12}
!llvm.ident = !{!13}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, retainedTypes: !3, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "openings.c", directory: ".")
!2 = !{}
!3 = !{!4, !7}
!4 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!5 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !6)
!6 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!7 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!8 = !{i32 7, !"Dwarf Version", i32 4}
!9 = !{i32 2, !"Debug Info Version", i32 3}
!10 = !{i32 1, !"wchar_size", i32 4}
!11 = !{i32 7, !"PIC Level", i32 1}
!12 = !{i32 7, !"frame-pointer", i32 2}
!13 = !{!"Debian clang version 13.0.1-11+b2"}
!14 = distinct !DISubprogram(name: "memcpy", scope: !1, file: !1, line: 5, type: !15, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!15 = !DISubroutineType(types: !16)
!16 = !{!17, !17, !18, !20}
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!20 = !DIBasicType(name: "long unsigned int", size: 64, encoding: DW_ATE_unsigned)
!21 = !DILocalVariable(name: "to", arg: 1, scope: !14, file: !1, line: 5, type: !17)
!22 = !DILocation(line: 5, column: 20, scope: !14)
!23 = !DILocalVariable(name: "from", arg: 2, scope: !14, file: !1, line: 5, type: !18)
!24 = !DILocation(line: 5, column: 36, scope: !14)
!25 = !DILocalVariable(name: "size", arg: 3, scope: !14, file: !1, line: 5, type: !20)
!26 = !DILocation(line: 5, column: 56, scope: !14)
!27 = !DILocalVariable(name: "i", scope: !28, file: !1, line: 7, type: !20)
!28 = distinct !DILexicalBlock(scope: !14, file: !1, line: 7, column: 2)
!29 = !DILocation(line: 7, column: 21, scope: !28)
!30 = !DILocation(line: 7, column: 7, scope: !28)
!31 = !DILocation(line: 7, column: 28, scope: !32)
!32 = distinct !DILexicalBlock(scope: !28, file: !1, line: 7, column: 2)
!33 = !DILocation(line: 7, column: 32, scope: !32)
!34 = !DILocation(line: 7, column: 30, scope: !32)
!35 = !DILocation(line: 7, column: 2, scope: !28)
!36 = !DILocation(line: 8, column: 38, scope: !32)
!37 = !DILocation(line: 8, column: 44, scope: !32)
!38 = !DILocation(line: 8, column: 22, scope: !32)
!39 = !DILocation(line: 8, column: 13, scope: !32)
!40 = !DILocation(line: 8, column: 17, scope: !32)
!41 = !DILocation(line: 8, column: 3, scope: !32)
!42 = !DILocation(line: 8, column: 20, scope: !32)
!43 = !DILocation(line: 7, column: 39, scope: !32)
!44 = !DILocation(line: 7, column: 2, scope: !32)
!45 = distinct !{!45, !35, !46, !47}
!46 = !DILocation(line: 8, column: 45, scope: !28)
!47 = !{!"llvm.loop.mustprogress"}
!48 = !DILocation(line: 9, column: 9, scope: !14)
!49 = !DILocation(line: 9, column: 2, scope: !14)
!50 = distinct !DISubprogram(name: "count_down", scope: !1, file: !1, line: 12, type: !51, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!51 = !DISubroutineType(types: !52)
!52 = !{!53, !53, !54}
!53 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!54 = !DIBasicType(name: "_Bool", size: 8, encoding: DW_ATE_boolean)
!55 = !DILocalVariable(name: "left", arg: 1, scope: !50, file: !1, line: 12, type: !53)
!56 = !DILocation(line: 12, column: 22, scope: !50)
!57 = !DILocalVariable(name: "twice", arg: 2, scope: !50, file: !1, line: 12, type: !54)
!58 = !DILocation(line: 12, column: 34, scope: !50)
!59 = !DILocation(line: 14, column: 2, scope: !50)
!60 = !DILocation(line: 14, column: 9, scope: !50)
!61 = !DILocation(line: 14, column: 14, scope: !50)
!62 = !DILocation(line: 15, column: 15, scope: !50)
!63 = !DILocation(line: 15, column: 13, scope: !50)
!64 = !DILocation(line: 15, column: 11, scope: !50)
!65 = !DILocation(line: 15, column: 8, scope: !50)
!66 = distinct !{!66, !59, !62, !47}
!67 = !DILocation(line: 16, column: 9, scope: !50)
!68 = !DILocation(line: 16, column: 2, scope: !50)
!69 = distinct !DISubprogram(name: "fifth", scope: !1, file: !1, line: 19, type: !70, scopeLine: 20, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!70 = !DISubroutineType(types: !71)
!71 = !{!53, !53, !53, !53, !53, !72}
!72 = !DIBasicType(name: "short", size: 16, encoding: DW_ATE_signed)
!73 = !DILocalVariable(name: "a", arg: 1, scope: !69, file: !1, line: 19, type: !53)
!74 = !DILocation(line: 19, column: 17, scope: !69)
!75 = !DILocalVariable(name: "b", arg: 2, scope: !69, file: !1, line: 19, type: !53)
!76 = !DILocation(line: 19, column: 25, scope: !69)
!77 = !DILocalVariable(name: "c", arg: 3, scope: !69, file: !1, line: 19, type: !53)
!78 = !DILocation(line: 19, column: 33, scope: !69)
!79 = !DILocalVariable(name: "d", arg: 4, scope: !69, file: !1, line: 19, type: !53)
!80 = !DILocation(line: 19, column: 41, scope: !69)
!81 = !DILocalVariable(name: "e", arg: 5, scope: !69, file: !1, line: 19, type: !72)
!82 = !DILocation(line: 19, column: 50, scope: !69)
!83 = !DILocation(line: 21, column: 2, scope: !69)
!84 = !DILocation(line: 21, column: 9, scope: !69)
!85 = !DILocation(line: 21, column: 11, scope: !69)
!86 = !DILocation(line: 22, column: 4, scope: !69)
!87 = distinct !{!87, !83, !86, !47}
!88 = !DILocation(line: 23, column: 9, scope: !69)
!89 = !DILocation(line: 23, column: 13, scope: !69)
!90 = !DILocation(line: 23, column: 11, scope: !69)
!91 = !DILocation(line: 23, column: 17, scope: !69)
!92 = !DILocation(line: 23, column: 15, scope: !69)
!93 = !DILocation(line: 23, column: 21, scope: !69)
!94 = !DILocation(line: 23, column: 19, scope: !69)
!95 = !DILocation(line: 23, column: 25, scope: !69)
!96 = !DILocation(line: 23, column: 23, scope: !69)
!97 = !DILocation(line: 23, column: 2, scope: !69)
!98 = distinct !DISubprogram(name: "volume", scope: !1, file: !1, line: 26, type: !99, scopeLine: 27, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!99 = !DISubroutineType(types: !100)
!100 = !{!101, !102, !101}
!101 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!102 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "triple", file: !1, line: 2, size: 96, elements: !103)
!103 = !{!104, !105, !106}
!104 = !DIDerivedType(tag: DW_TAG_member, name: "x", scope: !102, file: !1, line: 2, baseType: !101, size: 32)
!105 = !DIDerivedType(tag: DW_TAG_member, name: "y", scope: !102, file: !1, line: 2, baseType: !101, size: 32, offset: 32)
!106 = !DIDerivedType(tag: DW_TAG_member, name: "z", scope: !102, file: !1, line: 2, baseType: !101, size: 32, offset: 64)
!107 = !DILocalVariable(name: "size", arg: 1, scope: !98, file: !1, line: 26, type: !102)
!108 = !DILocation(line: 26, column: 26, scope: !98)
!109 = !DILocalVariable(name: "scale", arg: 2, scope: !98, file: !1, line: 26, type: !101)
!110 = !DILocation(line: 26, column: 36, scope: !98)
!111 = !DILocation(line: 28, column: 14, scope: !98)
!112 = !DILocation(line: 28, column: 23, scope: !98)
!113 = !DILocation(line: 28, column: 16, scope: !98)
!114 = !DILocation(line: 28, column: 32, scope: !98)
!115 = !DILocation(line: 28, column: 25, scope: !98)
!116 = !DILocation(line: 28, column: 36, scope: !98)
!117 = !DILocation(line: 28, column: 34, scope: !98)
!118 = !DILocation(line: 28, column: 2, scope: !98)
!119 = distinct !DISubprogram(name: "width", scope: !1, file: !1, line: 31, type: !120, scopeLine: 32, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!120 = !DISubroutineType(types: !121)
!121 = !{!101, !122}
!122 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !1, line: 3, size: 64, elements: !123)
!123 = !{!124, !125}
!124 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !122, file: !1, line: 3, baseType: !101, size: 32)
!125 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !122, file: !1, line: 3, baseType: !101, size: 32, offset: 32)
!126 = !DILocalVariable(name: "pair", arg: 1, scope: !119, file: !1, line: 31, type: !122)
!127 = !DILocation(line: 31, column: 23, scope: !119)
!128 = !DILocation(line: 33, column: 14, scope: !119)
!129 = !DILocation(line: 33, column: 26, scope: !119)
!130 = !DILocation(line: 33, column: 19, scope: !119)
!131 = !DILocation(line: 33, column: 2, scope: !119)
!132 = distinct !DISubprogram(name: "first_of", scope: !1, file: !1, line: 36, type: !133, scopeLine: 37, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!133 = !DISubroutineType(types: !134)
!134 = !{!53, !53, null}
!135 = !DILocalVariable(name: "count", arg: 1, scope: !132, file: !1, line: 36, type: !53)
!136 = !DILocation(line: 36, column: 20, scope: !132)
!137 = !DILocalVariable(name: "rest", scope: !132, file: !1, line: 38, type: !138)
!138 = !DIDerivedType(tag: DW_TAG_typedef, name: "__builtin_va_list", file: !1, baseType: !17)
!139 = !DILocation(line: 38, column: 20, scope: !132)
!140 = !DILocation(line: 39, column: 2, scope: !132)
!141 = !DILocalVariable(name: "first", scope: !132, file: !1, line: 40, type: !53)
!142 = !DILocation(line: 40, column: 7, scope: !132)
!143 = !DILocation(line: 40, column: 15, scope: !132)
!144 = !DILocation(line: 41, column: 2, scope: !132)
!145 = !DILocation(line: 42, column: 9, scope: !132)
!146 = !DILocation(line: 42, column: 17, scope: !132)
!147 = !DILocation(line: 42, column: 15, scope: !132)
!148 = !DILocation(line: 42, column: 2, scope: !132)
!149 = distinct !DISubprogram(name: "twins", scope: !1, file: !1, line: 45, type: !150, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!150 = !DISubroutineType(types: !151)
!151 = !{!53, !53}
!152 = !DILocalVariable(name: "n", arg: 1, scope: !149, file: !1, line: 45, type: !53)
!153 = !DILocation(line: 45, column: 17, scope: !149)
!154 = !DILocalVariable(name: "twin", scope: !155, file: !1, line: 47, type: !53)
!155 = distinct !DILexicalBlock(scope: !149, file: !1, line: 47, column: 2)
!156 = !DILocation(line: 47, column: 9, scope: !155)
!157 = !DILocation(line: 47, column: 16, scope: !155)
!158 = !DILocation(line: 47, column: 18, scope: !155)
!159 = !DILocation(line: 47, column: 28, scope: !155)
!160 = !DILocation(line: 47, column: 25, scope: !155)
!161 = !DILocalVariable(name: "twin", scope: !162, file: !1, line: 48, type: !53)
!162 = distinct !DILexicalBlock(scope: !149, file: !1, line: 48, column: 2)
!163 = !DILocation(line: 48, column: 9, scope: !162)
!164 = !DILocation(line: 48, column: 16, scope: !162)
!165 = !DILocation(line: 48, column: 18, scope: !162)
!166 = !DILocation(line: 48, column: 28, scope: !162)
!167 = !DILocation(line: 48, column: 25, scope: !162)
!168 = !DILocation(line: 49, column: 9, scope: !149)
!169 = !DILocation(line: 49, column: 2, scope: !149)
!170 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 52, type: !171, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!171 = !DISubroutineType(types: !172)
!172 = !{!101}
!173 = !DILocalVariable(name: "size", scope: !170, file: !1, line: 54, type: !102)
!174 = !DILocation(line: 54, column: 16, scope: !170)
!175 = !DILocalVariable(name: "pair", scope: !170, file: !1, line: 55, type: !122)
!176 = !DILocation(line: 55, column: 14, scope: !170)
!177 = !DILocation(line: 56, column: 7, scope: !170)
!178 = !DILocation(line: 56, column: 9, scope: !170)
!179 = !DILocation(line: 57, column: 7, scope: !170)
!180 = !DILocation(line: 57, column: 9, scope: !170)
!181 = !DILocation(line: 58, column: 7, scope: !170)
!182 = !DILocation(line: 58, column: 9, scope: !170)
!183 = !DILocation(line: 59, column: 7, scope: !170)
!184 = !DILocation(line: 59, column: 11, scope: !170)
!185 = !DILocation(line: 60, column: 7, scope: !170)
!186 = !DILocation(line: 60, column: 12, scope: !170)
!187 = !DILocalVariable(name: "total", scope: !170, file: !1, line: 61, type: !53)
!188 = !DILocation(line: 61, column: 7, scope: !170)
!189 = !DILocation(line: 61, column: 15, scope: !170)
!190 = !DILocation(line: 62, column: 11, scope: !170)
!191 = !DILocation(line: 62, column: 8, scope: !170)
!192 = !DILocation(line: 63, column: 11, scope: !170)
!193 = !DILocation(line: 63, column: 8, scope: !170)
!194 = !DILocation(line: 64, column: 11, scope: !170)
!195 = !DILocation(line: 64, column: 8, scope: !170)
!196 = !DILocation(line: 65, column: 11, scope: !170)
!197 = !DILocation(line: 65, column: 8, scope: !170)
!198 = !DILocation(line: 66, column: 11, scope: !170)
!199 = !DILocation(line: 66, column: 8, scope: !170)
!200 = !DILocation(line: 67, column: 9, scope: !170)
!201 = !DILocation(line: 67, column: 15, scope: !170)
!202 = !DILocation(line: 67, column: 2, scope: !170)
